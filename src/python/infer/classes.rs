//! The classes of objects and of types.

use super::Solver;
use super::types::*;
use crate::python::definitions::ClassId;
use cranelift_entity::EntityRef;
use minipython_rt::abi::python::Builtin;
use minipython_rt::abi::python::layout::Kind;

impl Solver<'_> {
    pub fn class_of(&self, object: ObjectId) -> ClassId {
        match self.objects[object] {
            Object::Data { class, .. } => class,
            Object::Function { code, .. } => self.program.codes[code].sort.into(),
            Object::Method { .. } => Builtin::Method.into(),
            Object::Class(_) => Builtin::Type.into(),
            Object::Generator(instance) => self.program.codes[self.instances[instance].code]
                .makes
                .unwrap_or(Builtin::Generator.into()),
            Object::Cell(_) => Builtin::Object.into(),
        }
    }

    /// The class, then its bases.
    pub fn lineage(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |&class| self.program.classes[class].base)
    }

    pub fn inherits(&self, class: ClassId, ancestor: ClassId) -> bool {
        self.lineage(class).any(|class| class == ancestor)
    }

    /// The class that the runtime knows it as, if any.
    pub fn builtin(&self, class: ClassId) -> Option<Builtin> {
        Builtin::ALL.get(class.index()).copied()
    }

    pub fn kind(&self, class: ClassId) -> Kind {
        match self.builtin(class) {
            Some(builtin) => builtin.kind(),
            None if self.program.classes[class].is_made => Kind::Generator,
            None => self
                .lineage(class)
                .find_map(|it| self.builtin(it))
                .map_or(Kind::Instance, |it| it.kind().of_subclass()),
        }
    }

    /// Whether the runtime steps its instances by itself, as an iterator's.
    pub fn is_own_iterator(&self, class: ClassId) -> bool {
        let awaits =
            matches!(self.builtin(class), Some(Builtin::Coroutine | Builtin::AsyncGenerator));
        matches!(self.kind(class), Kind::Generator | Kind::Iterator) && !awaits
    }

    /// What `type` may give. Some values that share one class here have classes of their own in Python.
    pub fn apparent_classes(&self, value: &Type) -> Vec<ClassId> {
        let refined = |(class, _): (ClassId, Type)| {
            let kinds =
                |kind| Builtin::ALL.iter().filter(move |it| it.kind() == kind).map(|&it| it.into());
            match self.builtin(class) {
                Some(Builtin::Iterator) => kinds(Kind::Iterator).collect(),
                Some(Builtin::Method) => vec![class, Builtin::BuiltinFunction.into()],
                _ => vec![class],
            }
        };
        self.by_class(value).into_iter().flat_map(refined).collect()
    }

    pub(super) fn classes_of(&mut self, value: &Type) -> Type {
        if value.is_vague() {
            self.establish(super::Fact::ClassValues);
            self.escape(value);
            return Type::any();
        }
        self.apparent_classes(value)
            .into_iter()
            .map(|it| self.object(Object::Class(it)).into())
            .collect()
    }

    /// The parts of a type that have one class each. Escaped objects are left out.
    pub fn by_class(&self, whole: &Type) -> Vec<(ClassId, Type)> {
        let classes = [
            (Builtin::Int, INT),
            (Builtin::Str, STR),
            (Builtin::Float, FLOAT),
            (Builtin::Bool, BOOL),
            (Builtin::NoneType, NONE | OMITTED),
            (Builtin::NotImplementedType, NOT_IMPLEMENTED),
            (Builtin::Ellipsis, ELLIPSIS),
        ];
        let mut parts: Vec<(ClassId, Type)> = Vec::new();
        for &object in &whole.objects {
            let class = self.class_of(object);
            match parts.iter_mut().find(|(known, _)| *known == class) {
                Some((_, part)) => part.objects.push(object),
                None => parts.push((class, object.into())),
            }
        }
        let plain = classes.into_iter().filter(|&(_, bits)| whole.may_be(bits));
        parts.extend(plain.map(|(class, bits)| {
            (
                class.into(),
                Type {
                    range: whole.range,
                    has_finite: whole.has_finite && bits == FLOAT,
                    has_negative: whole.has_negative && bits == FLOAT,
                    ..(whole.bits & bits).into()
                },
            )
        }));
        parts
    }
}
