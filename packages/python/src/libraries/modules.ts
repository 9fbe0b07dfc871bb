// The commonest names of the standard library and of pydantic.
import { createModule } from "./create-module.js";

/** The built-ins. One is imported under an alias where something hides it. */
export const builtinsModule = createModule({
  name: "builtins",
  descriptor: {
    ".": [
      "BaseException",
      "Exception",
      "KeyError",
      "NotImplementedError",
      "RuntimeError",
      "TypeError",
      "ValueError",
      "all",
      "any",
      "bool",
      "bytearray",
      "bytes",
      "classmethod",
      "dict",
      "enumerate",
      "float",
      "frozenset",
      "getattr",
      "int",
      "isinstance",
      "len",
      "list",
      "max",
      "min",
      "object",
      "open",
      "print",
      "property",
      "range",
      "repr",
      "set",
      "sorted",
      "staticmethod",
      "str",
      "sum",
      "tuple",
      "type",
      "zip",
    ],
  },
});

/** The standard library's `abc`. */
export const abcModule = createModule({
  name: "abc",
  descriptor: { ".": ["ABC", "ABCMeta", "abstractmethod"] },
});

/** The standard library's `asyncio`. */
export const asyncioModule = createModule({
  name: "asyncio",
  descriptor: { ".": ["Lock", "Queue", "Task", "create_task", "gather", "run", "sleep"] },
});

/** The standard library's `collections`. */
export const collectionsModule = createModule({
  name: "collections",
  descriptor: { ".": ["Counter", "OrderedDict", "defaultdict", "deque", "namedtuple"] },
});

/** The standard library's `collections.abc`. */
export const collectionsAbcModule = createModule({
  name: "collections.abc",
  descriptor: {
    ".": [
      "AsyncGenerator",
      "AsyncIterable",
      "AsyncIterator",
      "Awaitable",
      "Callable",
      "Generator",
      "Iterable",
      "Iterator",
      "Mapping",
      "MutableMapping",
      "Sequence",
      "Set",
    ],
  },
});

/** The standard library's `contextlib`. */
export const contextlibModule = createModule({
  name: "contextlib",
  descriptor: { ".": ["asynccontextmanager", "closing", "contextmanager", "suppress"] },
});

/** The standard library's `dataclasses`. */
export const dataclassesModule = createModule({
  name: "dataclasses",
  descriptor: { ".": ["KW_ONLY", "InitVar", "asdict", "dataclass", "field", "fields", "replace"] },
});

/** The standard library's `datetime`. */
export const datetimeModule = createModule({
  name: "datetime",
  descriptor: { ".": ["date", "datetime", "time", "timedelta", "timezone"] },
});

/** The standard library's `decimal`. */
export const decimalModule = createModule({ name: "decimal", descriptor: { ".": ["Decimal"] } });

/** The standard library's `enum`. */
export const enumModule = createModule({
  name: "enum",
  descriptor: { ".": ["Enum", "Flag", "IntEnum", "IntFlag", "StrEnum", "auto", "unique"] },
});

/** The standard library's `functools`. */
export const functoolsModule = createModule({
  name: "functools",
  descriptor: { ".": ["cache", "cached_property", "lru_cache", "partial", "reduce", "wraps"] },
});

/** The standard library's `json`. */
export const jsonModule = createModule({
  name: "json",
  descriptor: { ".": ["JSONDecodeError", "dump", "dumps", "load", "loads"] },
});

/** The standard library's `logging`. */
export const loggingModule = createModule({ name: "logging", descriptor: { ".": ["Logger", "getLogger"] } });

/** The standard library's `math`. */
export const mathModule = createModule({
  name: "math",
  descriptor: { ".": ["ceil", "floor", "inf", "isnan", "nan", "sqrt"] },
});

/** The standard library's `os`. */
export const osModule = createModule({ name: "os", descriptor: { ".": ["environ", "getenv"] } });

/** The standard library's `pathlib`. */
export const pathlibModule = createModule({ name: "pathlib", descriptor: { ".": ["Path", "PurePath"] } });

/** The standard library's `re`. */
export const reModule = createModule({
  name: "re",
  descriptor: { ".": ["Match", "Pattern", "compile", "escape", "fullmatch", "match", "search", "sub"] },
});

/** The standard library's `typing`. */
export const typingModule = createModule({
  name: "typing",
  descriptor: {
    ".": [
      "Annotated",
      "Any",
      "BinaryIO",
      "ClassVar",
      "Final",
      "Generic",
      "Literal",
      "NamedTuple",
      "NewType",
      "NoReturn",
      "Optional",
      "ParamSpec",
      "Protocol",
      "TextIO",
      "TypeAlias",
      "TypeGuard",
      "TypeVar",
      "TypedDict",
      "Union",
      "cast",
      "final",
      "overload",
      "runtime_checkable",
    ],
  },
});

/** The standard library's `uuid`. */
export const uuidModule = createModule({ name: "uuid", descriptor: { ".": ["UUID", "uuid4"] } });

/** Pydantic 2. */
export const pydanticModule = createModule({
  name: "pydantic",
  version: ">=2",
  descriptor: {
    ".": [
      "BaseModel",
      "ConfigDict",
      "Field",
      "RootModel",
      "TypeAdapter",
      "ValidationError",
      "computed_field",
      "field_validator",
      "model_validator",
    ],
  },
});
