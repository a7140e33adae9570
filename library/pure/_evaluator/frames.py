"""A running scope: its variables, its steps, and how it is suspended.

Rules are plain recursive functions, so a `yield` or an `await` leaves them by raising `Suspension`.
To go on, the frame runs its body again from the top, with a log of the results of the steps that
are done. These are not taken again, which leads straight back to the same place. So whatever a rule
does before it can be suspended must be a step, unless doing it twice cannot be noticed.
"""

from __future__ import annotations

from typing import Any, Callable, NoReturn

from _syntax.scopes import FREE, GLOBAL, LOCAL, NAMED, Scope

YIELD, YIELD_FROM, AWAIT, FINISHED = range(4)
MISSING: Any = object()
_UNDER_WAY = object()

RULES: dict[Any, Any] = {}


def rule(*node_classes: Any) -> Callable[[Any], Callable[..., Any]]:
    """Makes a function of a node and a frame the meaning of these kinds of node."""

    def register(function: Any) -> Any:
        RULES.update(dict.fromkeys(node_classes, function))
        return function

    return register


class Jump:
    """What a statement gives, in place of None, to leave its block."""

    def __init__(self, value: Any = None) -> None:
        self.value = value


BREAK, CONTINUE, EXHAUSTED = Jump(), Jump(), Jump()


class Suspension(BaseException):
    """Its arguments are the kind of suspension and the operand."""


class Frame:
    def __init__(
        self, scope: Scope, parent: Any, globals: Any, builtins: Any, locals: Any, host: Any
    ) -> None:
        self.scope = scope
        self.parent = parent
        self.globals = globals
        self.builtins = builtins
        self.locals = locals
        self.host = host
        self.log: Any = [] if scope.is_generator or scope.is_async else None
        self.position = 0
        self.reply: Any = None
        self.class_cell: Any = None
        self.snapshot: Any = None
        # What `raise` last named, by which `except*` tells it from a bare `raise`.
        self.last_raised: Any = None

    def enter(self, scope: Scope, locals: Any) -> Frame:
        return Frame(scope, self, self.globals, self.builtins, locals, self.host)

    def run(self, node: Any) -> Any:
        """The value of an expression, or the jump of a statement."""
        if self.log is None:
            return RULES[type(node)](node, self)
        return self.step(RULES[type(node)], node, self)

    def run_optional(self, node: Any) -> Any:
        return None if node is None else self.run(node)

    def run_block(self, body: list[Any]) -> Any:
        for statement in body:
            jump = self.run(statement)
            if jump is not None:
                return jump
        return None

    def step(self, action: Any, *arguments: Any) -> Any:
        log, at = self.log, self.position
        if log is None:
            return action(*arguments)
        self.position = at + 1
        if at == len(log):
            log.append(_UNDER_WAY)
        if log[at] is _UNDER_WAY:
            # The result replaces the steps that led to it.
            log[at:] = [action(*arguments)]
            self.position = at + 1
        return log[at]

    def repeat(self, turn: Any, *arguments: Any) -> Any:
        """Takes turns of a loop until one gives a jump, other than `continue`."""
        while (jump := self.step(turn, *arguments)) is None or jump is CONTINUE:
            if self.log is not None:
                self.log.pop()
                self.position -= 1
        return jump

    def attempt(self, action: Any, *arguments: Any) -> Any:
        """A step that gives the action's result and its exception, one of which is None."""
        return self.step(_outcome, action, arguments)

    def suspend(self, kind: int, operand: Any) -> Any:
        return self.step(self._take_reply, kind, operand)

    def _take_reply(self, kind: int, operand: Any) -> Any:
        if self.reply is None:
            raise Suspension(kind, operand)
        (value, error), self.reply = self.reply, None
        if error is None:
            return value
        if error.__context__ is None:
            raise error
        raise_again(error)

    def resume(self, body: Any, reply: Any) -> Any:
        """Runs to the next suspension. The reply is the last one's value and exception."""
        self.position, self.reply = 0, reply
        try:
            return FINISHED, body(self)
        except Suspension as suspension:
            return suspension.args

    def load(self, name: str) -> Any:
        place = self.scope.places.get(name, NAMED)
        if place != GLOBAL:
            value = look_up(self.locals, name)
            if value is not MISSING:
                return value
        if place == LOCAL or place == FREE:
            value = self.captured(name) if place == FREE else MISSING
        else:
            value = (
                look_up(self.globals, name)
                if place == GLOBAL
                else dict.get(self.globals, name, MISSING)
            )
            if value is MISSING:
                value = look_up(self.builtins, name)
        if value is MISSING:
            _unbound(name, place)
        return value

    def owner(self, name: str) -> Any:
        frame, scope = self, self.scope.owners[name]
        while frame.scope is not scope:
            frame = frame.parent
        return frame

    def captured(self, name: str) -> Any:
        """The value of a free variable, or MISSING."""
        owner = self.owner(name)
        if not owner.scope.is_class:
            return owner.locals.get(name, MISSING)
        try:
            return owner.class_cell.cell_contents
        except ValueError:
            return MISSING

    def store(self, name: str, value: Any) -> None:
        name = self.scope.mangle(name)
        place = self.scope.places[name]
        if place == GLOBAL:
            dict.__setitem__(self.globals, name, value)
        elif place != FREE:
            self.locals[name] = value
        elif self.scope.owners[name].is_class:
            self.owner(name).class_cell.cell_contents = value
        else:
            self.owner(name).locals[name] = value

    def delete(self, name: str) -> None:
        name = self.scope.mangle(name)
        place = self.scope.places[name]
        holder = self.owner(name) if place == FREE else self
        if place == FREE and holder.scope.is_class:
            del holder.class_cell.cell_contents
            return
        try:
            del (self.globals if place == GLOBAL else holder.locals)[name]
            return
        except KeyError:
            pass
        _unbound(name, place)

    def visible_locals(self) -> Any:
        """`locals()`. In a function, that is always the same dict, brought up to date."""
        if not self.scope.is_function:
            return self.locals
        if self.snapshot is None:
            self.snapshot = {}
        own = [name for name, place in self.scope.places.items() if place == LOCAL]
        for name in own + sorted(self.scope.owners):
            value = self.locals.get(name, MISSING) if name in own else self.captured(name)
            if value is MISSING:
                self.snapshot.pop(name, None)
            else:
                self.snapshot[name] = value
        return self.snapshot


def look_up(namespace: Any, name: str) -> Any:
    if type(namespace) is dict:
        return namespace.get(name, MISSING)
    try:
        return namespace[name]
    except KeyError:
        return MISSING


def _unbound(name: str, place: int) -> NoReturn:
    no_value = f"variable '{name}' where it is not associated with a value"
    if place == LOCAL:
        raise UnboundLocalError(f"cannot access local {no_value}")
    if place == FREE:
        raise NameError(f"cannot access free {no_value} in enclosing scope", name=name)
    raise NameError(f"name '{name}' is not defined", name=name)


def _outcome(action: Any, arguments: Any) -> Any:
    try:
        return action(*arguments), None
    except Suspension:
        raise
    except BaseException as error:
        return None, error


def while_handling(error: BaseException, action: Any, *arguments: Any) -> Any:
    """Calls the action with `error` as the exception being handled."""
    history = error.__context__, error.__traceback__
    try:
        raise error
    except BaseException:
        error.__context__, error.__traceback__ = history
        return action(*arguments)


def raise_again(error: BaseException) -> NoReturn:
    """Raises an exception that was caught, and leaves its context and traceback as they are."""
    history = error.__context__, error.__traceback__
    try:
        raise error
    finally:
        error.__context__, error.__traceback__ = history


def special_method(value: Any, name: str) -> Any:
    """The method as the language finds it, on the value's class, or None."""
    for cls in type(value).__mro__:
        if name in cls.__dict__:
            method = cls.__dict__[name]
            bind = getattr(type(method), "__get__", None)
            return method if bind is None else bind(method, value, type(value))
    return None


def is_awaitable(value: Any) -> bool:
    """A generator may be, and `await` decides."""
    return hasattr(type(value), "__await__") or hasattr(type(value), "gi_running")


def is_iterable(value: Any) -> bool:
    return hasattr(type(value), "__iter__") or hasattr(type(value), "__getitem__")
