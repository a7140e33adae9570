//! Three bytes to four digits, and back. The library deals with padding and with stray characters.

use crate::python::types::buffer::Buffer;

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

const VALUES: [u8; 256] = {
    let (mut values, mut value) = ([0; 256], 0);
    while value < DIGITS.len() {
        values[DIGITS[value] as usize] = value as u8;
        value += 1;
    }
    values
};

/// Converts each group, and the shorter one at the end as if `filler` followed it.
#[inline(always)]
fn regroup<const FROM: usize, const TO: usize>(
    source: &[u8],
    target: &mut [u8],
    filler: u8,
    convert: impl Fn([u8; FROM]) -> [u8; TO],
) {
    let (groups, rest) = source.as_chunks();
    let (whole, end) = target.split_at_mut(groups.len() * TO);
    for (room, &group) in whole.as_chunks_mut().0.iter_mut().zip(groups) {
        *room = convert(group);
    }
    let last = core::array::from_fn(|place| rest.get(place).copied().unwrap_or(filler));
    end.copy_from_slice(&convert(last)[..end.len()]);
}

pub fn to_base64(bytes: &[u8]) -> &'static mut Buffer {
    Buffer::build((4 * bytes.len()).div_ceil(3), |room| {
        regroup(bytes, room, 0, |[high, middle, low]| {
            let bits = u32::from_be_bytes([0, high, middle, low]) as usize;
            [18, 12, 6, 0].map(|shift| DIGITS[bits >> shift & 63])
        })
    })
}

pub fn from_base64(digits: &[u8]) -> &'static mut Buffer {
    Buffer::build(3 * digits.len() / 4, |room| {
        regroup(digits, room, DIGITS[0], |group: [u8; 4]| {
            let join = |bits: u32, &digit: &u8| bits << 6 | u32::from(VALUES[usize::from(digit)]);
            let [_, bytes @ ..] = group.iter().fold(0, join).to_be_bytes();
            bytes
        })
    })
}
