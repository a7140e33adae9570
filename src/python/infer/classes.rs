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
            Object::Function { .. } => Builtin::Function.into(),
            Object::Method { .. } => Builtin::Method.into(),
            Object::Class(_) => Builtin::Type.into(),
            Object::Generator(_) => Builtin::Generator.into(),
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

    pub fn kind(&self, class: ClassId) -> Kind {
        self.lineage(class)
            .find_map(|class| Builtin::ALL.get(class.index()))
            .map_or(Kind::Instance, |it| it.kind())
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
                    ..(whole.bits & bits).into()
                },
            )
        }));
        parts
    }
}
