# JSON, both as plain data and through hooks and subclasses.
import io
import json
from collections import OrderedDict
from json.decoder import JSONDecodeError

data = {"b": [1, -2.5e-7, 10**20, None, True], "a": {"é\n": '\U0001f600"\x7f', "": ()}, "c": {}}
plain = {"z": [1, [], [2.5, "é"]], "y": {"x": False}}
for value in data, plain:
    print(json.dumps(value), json.loads(json.dumps(value)) == json.loads(json.dumps(value, indent=0)))
    print(ascii(json.dumps(value, ensure_ascii=False, separators=(",", ":"))))
    print(json.dumps(value, indent=1, sort_keys=True))
print(json.dumps({1: 2}), json.dumps({None: 1, 2.5: float("nan"), (): 0}, skipkeys=True))


class Sets(json.JSONEncoder):
    def default(self, o):
        return sorted(o) if isinstance(o, set) else super().default(o)


class Pairs(json.JSONDecoder):
    def __init__(self):
        super().__init__(object_pairs_hook=tuple, parse_int=float, parse_constant=str)


file = io.StringIO()
json.dump(OrderedDict(b={2, 1}, a=1), file, cls=Sets)
print(file.getvalue(), json.load(io.StringIO(file.getvalue()), cls=Pairs))
print(json.dumps(1j, default=str), json.loads('[{"a": 1.10}]', parse_float=str, object_hook=list))
print(ascii(json.loads(' ["\\ud83d\\ude00\\ud83d\\/", -0, 1E2, -Infinity] '.encode("utf-16"))))
print(json.JSONDecoder().raw_decode("é [1] rest", 2), repr(json.loads('"\t"', strict=False)))

for text in "", "[1,]", '{"é" 1}', "{1}", "[1 2]", '\n"a', '"\\q"', '"\\u12"', '"\n"', "01", "\ufeff":
    try:
        json.loads(text)
    except JSONDecodeError as error:
        print(error)

cycle = []
cycle.append({"a": cycle})
for value in cycle, {(): 1}, [b""], [float("inf")]:
    try:
        json.dumps(value, allow_nan=False)
    except (TypeError, ValueError) as error:
        print(type(error).__name__, error)
