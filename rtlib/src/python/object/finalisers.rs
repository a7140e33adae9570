//! Weak references, `__del__`, and the closing of abandoned generators.
//!
//! A collection only finds what is due, since any allocation may start one. The program's code runs
//! later: when another object is watched, in `gc.collect`, and at exit.

use super::exceptions::attempt;
use super::memory::{self, ROOTS};
use super::{calls, descriptors, generators};
use crate::abi::WORD_SIZE;
use crate::abi::python::layout::ListObject;
use crate::core::{Global, Marks, heap, libc};
use crate::python::system::reports::describe_exception;
use crate::python::{Builtin, List, Special, Value};
use core::cell::Cell;
use core::hint::black_box;

/// The collector does not follow these words.
#[derive(Clone, Copy)]
pub struct Watch {
    /// An object to finalise, or a weak reference. The latter holds its link and its callback.
    subject: Value,
    link: Value,
    callback: Value,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Waiting,
    Due,
    Done,
}

/// The table itself is in [`ROOTS`].
struct State {
    count: usize,
    capacity: usize,
    has_due: bool,
    is_running: bool,
}

static STATE: Global<State> =
    Global::new(State { count: 0, capacity: 0, has_due: false, is_running: false });

/// The place of the target in a link, which is an object that the collector does not look into.
const TARGET: usize = 1;

/// Any allocation may rearrange it, unless finalisers are running.
fn table() -> &'static [Cell<Watch>] {
    match STATE.with(|state| state.count) {
        0 => &[],
        // SAFETY: `add` has written this many.
        count => unsafe { core::slice::from_raw_parts(ROOTS.with(|it| it.watches).cast(), count) },
    }
}

fn add(watch: Watch) {
    run_due();
    if STATE.with(|state| state.count == state.capacity) {
        let capacity = 2 * table().len() + 8;
        let larger = memory::new_array::<Watch>(capacity, false);
        // SAFETY: it is new, and larger.
        unsafe { larger.copy_from_nonoverlapping(table().as_ptr().cast(), table().len()) };
        ROOTS.with(|roots| roots.watches = larger);
        STATE.with(|state| state.capacity = capacity);
    }
    // SAFETY: there is room for one more.
    unsafe { ROOTS.with(|roots| roots.watches).add(table().len()).write(watch) };
    STATE.with(|state| state.count += 1);
}

#[inline(never)]
pub fn watch(object: Value) {
    add(Watch { subject: object, link: Value::NONE, callback: Value::NONE, stage: Stage::Waiting });
}

pub fn weak_link(reference: Value, target: Value, callback: Value) -> Value {
    let link = memory::new_object(2 * WORD_SIZE, Builtin::Object.word(), 0, false);
    link.word(TARGET).set(target);
    add(Watch { subject: reference, link, callback, stage: Stage::Waiting });
    // Until the link is in the table, nothing would clear it.
    black_box(target);
    link
}

pub fn weak_target(link: Value) -> Value {
    link.word(TARGET).get()
}

pub fn weak_references(target: Value) -> List {
    let is_to_target = |it: &Watch| it.is_weak() && weak_target(it.link) == target;
    let found = || table().iter().map(Cell::get).filter(is_to_target);
    let room = alloc::vec![Value::NONE; found().count()].leak();
    let count = room.iter_mut().zip(found()).map(|(place, it)| *place = it.subject).count();
    ListObject::collect(room[..count].iter().copied())
}

impl Watch {
    fn is_weak(&self) -> bool {
        self.link != Value::NONE && self.stage == Stage::Waiting
    }

    fn run(self) {
        let outcome = attempt(|| {
            match self.subject.as_generator() {
                _ if self.link != Value::NONE => _ = calls::call(self.callback, &[self.subject]),
                Some(generator) => generators::generator_close(generator),
                None => _ = descriptors::call_special(Special::Del, &[self.subject]),
            }
            Value::NONE
        });
        if let Err(exception) = outcome {
            let report = describe_exception(exception);
            let report = alloc::format!("Exception ignored in a finaliser:\n{report}");
            _ = libc::write_all(libc::STDERR, report.as_bytes());
        }
    }
}

/// Follows the marking in each collection.
pub fn review(marks: &mut Marks) {
    let keep_due = |marks: &mut Marks| {
        let due = table().iter().map(Cell::get).filter(|it| it.stage == Stage::Due);
        due.for_each(|it| marks.mark(it.subject.address()));
    };
    keep_due(marks);
    for entry in table().iter().filter(|it| it.get().stage == Stage::Waiting) {
        let (watch, is_dead) = (entry.get(), |it: Value| !marks.has(it.address()));
        let stage = match watch.is_weak() {
            true if is_dead(weak_target(watch.link)) => {
                watch.link.word(TARGET).set(Value::NONE);
                let is_wanted = watch.callback != Value::NONE && !is_dead(watch.subject);
                if is_wanted { Stage::Due } else { Stage::Done }
            }
            false if watch.subject.as_generator().is_some_and(generators::has_ended) => Stage::Done,
            false if is_dead(watch.subject) => Stage::Due,
            _ => continue,
        };
        entry.set(Watch { stage, ..watch });
        STATE.with(|state| state.has_due |= stage == Stage::Due);
    }
    keep_due(marks);
    // A finaliser may have brought a reference back, so only now are the dead ones known.
    for entry in
        table().iter().filter(|it| it.get().is_weak() && !marks.has(it.get().link.address()))
    {
        entry.update(|watch| Watch { stage: Stage::Done, ..watch });
    }
    if !STATE.with(|state| state.is_running) {
        let left = table().iter().map(Cell::get).filter(|it| it.stage != Stage::Done);
        let count = table().iter().zip(left).map(|(place, it)| place.set(it)).count();
        STATE.with(|state| state.count = count);
    }
}

/// Gives how many were run. Those that they add are left for the next time.
fn run_all(is_chosen: fn(&Watch) -> bool) -> usize {
    STATE.with(|state| (state.has_due, state.is_running) = (false, true));
    let chosen = (0..table().len()).filter(|&place| is_chosen(&table()[place].get()));
    let run = |place: usize| {
        let watch = table()[place].get();
        table()[place].set(Watch { stage: Stage::Done, ..watch });
        watch.run();
    };
    let count = chosen.map(run).count();
    STATE.with(|state| state.is_running = false);
    count
}

fn run_due() -> usize {
    let can_run = STATE.with(|state| state.has_due && !state.is_running);
    if can_run { run_all(|it| it.stage == Stage::Due) } else { 0 }
}

pub fn run_at_exit() {
    crate::python::system::hooks::before_exit();
    run_all(|it| it.stage != Stage::Done && !it.is_weak());
}

pub fn collect_garbage() -> usize {
    /// Stale words in the collector's own frames would keep garbage alive.
    #[inline(never)]
    fn wipe_stack() {
        black_box(&mut [0u8; 8192]);
    }
    wipe_stack();
    heap::collect_fully();
    run_due()
}
