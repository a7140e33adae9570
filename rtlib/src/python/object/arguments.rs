//! Matching the arguments of a call with the parameters of a function.

use super::calls::{copy_words, invoke, with_room};
use super::compare;
use super::value::Function;
use crate::abi::python::layout::{DictObject, Signature, TupleObject};
use crate::python::types::function::keyword_default;
use crate::python::types::str;
use crate::python::{Dict, FromValue, Str, Tuple, Value};
use alloc::string::String;
use alloc::vec::Vec;

pub fn call_function(function: Function, arguments: &[Value], names: &[Value]) -> Value {
    let signature = function.signature;
    let parameters = Tuple::from_value(signature.names).items();
    let (given, named) = arguments.split_at(arguments.len() - names.len());
    let (taken, extra) = given.split_at(given.len().min(signature.positional));
    let count = parameters.len() + signature.has_star + signature.has_double_star;
    with_room(count + 1, |words| {
        copy_words(words, taken.iter().copied());
        words[count] = function.into();
        if signature.has_double_star != 0 {
            words[count - 1] = DictObject::empty().into();
        }
        for (&name, &value) in names.iter().zip(named) {
            place_keyword(signature, &mut words[..count], names, name, value);
        }
        if signature.has_star != 0 {
            words[parameters.len()] = TupleObject::new(extra).into();
        } else if !extra.is_empty() {
            fail_too_many(function, given.len(), &words[..parameters.len()]);
        }
        let defaults = Tuple::from_value(function.defaults.get()).items();
        let mut is_complete = true;
        for place in taken.len()..parameters.len() {
            if words[place] == Value::ABSENT {
                let default =
                    defaults[place].present().or_else(|| keyword_default(function, place));
                words[place] = default.unwrap_or(Value::ABSENT);
                is_complete &= default.is_some();
            }
        }
        if !is_complete {
            fail_missing(signature, words);
        }
        invoke(function.code, words)
    })
}

#[inline(never)]
fn place_keyword(
    signature: &Signature,
    words: &mut [Value],
    names: &[Value],
    name: Value,
    value: Value,
) {
    let parameters = Tuple::from_value(signature.names).items();
    let (callee, shown) = (Str::from_value(signature.qualified_name), Str::from_value(name));
    let is_equal = |&parameter: &Value| compare::equal_strs(Str::from_value(parameter), shown);
    let place = parameters
        .iter()
        .position(|&it| it == name)
        .or_else(|| parameters.iter().position(is_equal));
    match (place, words.last()) {
        (Some(place), _) if place >= signature.positional_only => {
            if core::mem::replace(&mut words[place], value) != Value::ABSENT {
                raise!(TypeError, "{callee}() got multiple values for argument '{shown}'");
            }
        }
        (_, Some(&rest)) if signature.has_double_star != 0 => {
            Dict::from_value(rest).set(name, value)
        }
        (Some(_), _) => {
            let only_positional = parameters[..signature.positional_only].iter();
            let misused =
                only_positional.filter(|&&it| names.iter().any(|&name| compare::same(it, name)));
            let listed =
                misused.map(|&it| Str::from_value(it).text()).collect::<Vec<_>>().join(", ");
            raise!(
                TypeError,
                "{callee}() got some positional-only arguments passed as keyword arguments: '{listed}'"
            )
        }
        _ => raise!(TypeError, "{callee}() got an unexpected keyword argument '{shown}'"),
    }
}

fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}

#[cold]
fn fail_too_many(function: Function, given: usize, words: &[Value]) -> ! {
    let (callee, most) =
        (Str::from_value(function.signature.qualified_name), function.signature.positional);
    let defaults = &Tuple::from_value(function.defaults.get()).items()[..most];
    let least = defaults.iter().filter(|&&default| default == Value::ABSENT).count();
    let takes = match least == most {
        true => alloc::format!("{most} positional argument{}", plural(most)),
        false => alloc::format!("from {least} to {most} positional arguments"),
    };
    let named = words[most..].iter().filter(|&&word| word != Value::ABSENT).count();
    let besides = match named {
        0 => String::new(),
        _ => alloc::format!(
            " positional argument{} (and {named} keyword-only argument{})",
            plural(given),
            plural(named)
        ),
    };
    let verb = if given == 1 && named == 0 { "was" } else { "were" };
    raise!(TypeError, "{callee}() takes {takes} but {given}{besides} {verb} given")
}

#[cold]
fn fail_missing(signature: &Signature, words: &[Value]) -> ! {
    let parameters = Tuple::from_value(signature.names).items();
    let (sort, places) = match words[..signature.positional].contains(&Value::ABSENT) {
        true => ("positional", 0..signature.positional),
        false => ("keyword-only", signature.positional..parameters.len()),
    };
    let missing: Vec<_> = places.filter(|&place| words[place] == Value::ABSENT).collect();
    let (count, mut listed) = (missing.len(), String::new());
    for (rank, &place) in missing.iter().enumerate() {
        listed += match rank {
            0 => "",
            1 if count == 2 => " and ",
            _ if rank + 1 == count => ", and ",
            _ => ", ",
        };
        listed += str::repr(parameters[place]).text();
    }
    let callee = Str::from_value(signature.qualified_name);
    raise!(
        TypeError,
        "{callee}() missing {count} required {sort} argument{}: {listed}",
        plural(count)
    )
}
