//! The primitives on classes, and on the attributes of their instances.

super::rows! {
    IS_INSTANCE: Allocates classes::is_instance(value, classes) -> Bool;
    IS_SUBCLASS: Allocates classes::is_subclass(class, classes) -> Bool;
    /// These two ask no metaclass.
    IS_PLAIN_INSTANCE: Writes classes::is_plain_instance(value [Escapes], class) -> Bool;
    INHERITS: Allocates classes::inherits(class, ancestor) -> Bool;
    /// `type(value)`, and `type(value) is class`
    CLASS_OF: Allocates classes::apparent_class(value) -> Any;
    HAS_CLASS: Allocates classes::has_class(value, class) -> Bool;
    /// Whether its class is exactly `int` or `float`.
    IS_PLAIN_NUMBER: Pure classes::is_plain_number(value) -> Bool;
    TYPE_NAME: Allocates classes::type_name(value) -> Str;
    OVERRIDES: Writes members::overrides(class, name) -> Bool;

    /// These two make a closed class. `place` is that of the value in a descriptor of class `holder`,
    /// unless that is `None`.
    DEFINE_CLASS: Writes definition::define_class(template, base) -> Any;
    DEFINE_MEMBER: Writes definition::define_member(class, name, holder, place, value) -> None;
    /// A class with no name and no members. Its instances have fields of these names, and unless
    /// `room` is `None`, a `__dict__` with room for that many attributes more than the base's.
    CLASS_NEW: Writes definition::class_new(metaclass [Escapes], base [Escapes], fields, room) -> Any;
    CLASS_RENAME: Writes definition::class_rename(class, name, qualified_name) -> None;
    CLASS_REBASE: Writes definition::class_rebase(class, base [Escapes], bases [Escapes], order [Escapes]) -> None;
    CLASS_NAME: Allocates definition::class_name(class) -> Str;
    TYPE_QUALIFIED_NAME: Allocates definition::type_qualified_name(value) -> Str;
    CLASS_IS_CLOSED: Reads definition::class_is_closed(class) -> Bool;
    CLASS_QUALIFIED_NAME: Allocates definition::class_qualified_name(class) -> Str;
    CLASS_BASE: Allocates definition::class_base(class [Escapes]) -> Any;
    CLASS_BASES: Allocates definition::class_bases(class [Escapes]) -> Any;
    CLASS_ORDER: Allocates definition::class_order(class [Escapes]) -> Any;
    /// The names of its instances' fields.
    CLASS_FIELDS: Allocates definition::class_fields(class) -> Strs;
    /// Its flags, and above the low byte the kind of its instances.
    CLASS_LAYOUT: Allocates definition::class_layout(class) -> Index;
    /// A list of those that the program may have made or used.
    ALL_CLASSES: Writes definition::all_classes() -> Any;
    /// A new dict of its own members.
    CLASS_MEMBERS: Writes members::class_members(class [Escapes]) -> Any;
    /// These two reach its own member, past any descriptor of the metaclass.
    CLASS_MEMBER: Writes members::class_member(class [Escapes], name, default [Default]) -> Any;
    CLASS_DEFINE: Writes members::class_define(class, name, value [Escapes]) -> None;

    /// `type.__call__`. The names go with the last of the arguments.
    INSTANTIATE: Writes calls::instantiate_spread(class [Escapes], arguments [Escapes], names) -> Any;
    /// `object.__new__(class)`
    NEW_INSTANCE: Allocates instances::new_instance(class) -> Any;
    /// The value as an instance of this class, which is its own or a subclass.
    WRAP: Allocates instances::wrap(class, value) -> Any;
    /// `__dict__`, or `None` if it has none.
    INSTANCE_DICT: Writes instances::instance_dict(instance [Escapes]) -> Any;
    SET_INSTANCE_DICT: Writes instances::set_instance_dict(instance [Escapes], dict [Escapes]) -> None;
    SET_CLASS: Writes instances::set_class(instance [Escapes], class [Escapes]) -> None;
    /// An instance with the same attributes, and no contents if it is a container.
    CLONE: Allocates instances::clone(instance) -> Same;
    MAP_ATTRIBUTES: Writes instances::map_attributes(instance, function [Escapes]) -> None;
    /// The field of a slot. An unset one is `OMITTED`.
    SLOT_GET: Writes instances::slot_get(instance [Escapes], name, default [Default]) -> Any;
    SLOT_SET: Writes instances::slot_set(instance [Escapes], name, value [Escapes]) -> None;

    /// Does nothing, but tells inference that any attribute of anything that has escaped may be used
    /// by a computed name. The library calls it before each of the rows that follow.
    REFLECT: Pure attributes::reflect(object [Escapes]) -> None;
    /// The one string of this text that serves as a name.
    INTERN: Writes members::intern(text) -> Str;
    ATTRIBUTE_OR: Writes attributes::attribute_or(object [Escapes], name, default [Default]) -> Any;
    ATTRIBUTE_NAMED: Writes attributes::attribute_named(object [Escapes], name) -> Any;
    /// These three are `object`'s, and ignore the hooks of a subclass.
    PLAIN_GET: Writes attributes::plain_get(object [Escapes], name) -> Any;
    PLAIN_SET: Writes attributes::plain_set(object [Escapes], name, value [Escapes]) -> None;
    PLAIN_DELETE: Writes attributes::plain_delete(object [Escapes], name) -> None;
}
