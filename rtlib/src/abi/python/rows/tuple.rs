//! The primitives on tuples.

super::rows! {
    TUPLE_OF: Allocates tuple::tuple_of(sequence) -> Tuple;
}
