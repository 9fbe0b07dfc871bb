// Models: inheritance, discriminators, unions, enums, templates, encodings and docs.
import "@typespec/http";
using Http;

@service(#{ title: "Zoo" })
@server("https://zoo.example", "The zoo")
namespace Zoo;

/** What an animal eats. */
enum Diet {
  /** Plants only. */
  herbivore,
  carnivore: "meat-eater",
  `eats-anything`,
}

enum Level { low: 0, high: 10, fraction: 1.5 }

/** A colour, or any other string. */
union Colour { string, red: "red", green: "green" }

scalar tag extends string;

model Named {
  /** The identifier, which the server assigns and which never changes, however often the animal is moved between enclosures. */
  @visibility(Lifecycle.Read) id: string;

  /**
   * The name.
   *
   * It need not be unique.
   */
  display_name: string;
}

/** Any animal. */
@discriminator("kind")
model Animal extends Named { kind: string; diet: Diet; colour?: Colour; tags: tag[]; }
model Lion extends Animal { kind: "lion"; mane: boolean; pride?: Lion[]; }
@discriminator("species")
model Bird extends Animal { kind: "bird"; species: string; wingspan: float32; }
model Owl extends Bird { species: "owl"; prey?: Animal; }
model Parrot extends Bird { species: "parrot"; words: Record<int32>; friends?: Record<Animal>; }

model Cage { bars: int32; }
model Pond { depth: float64; }
@discriminated
union Enclosure { cage: Cage, pond: Pond }
@discriminated(#{ envelope: "none", discriminatorPropertyName: "type" })
union Shelter { hut: Hut, cave: Cave }
model Hut { type: "hut"; roof: string; }
model Cave { type: "cave"; damp: boolean; }

model Times {
  born: utcDateTime;
  @encode("rfc7231") fed: utcDateTime;
  @encode("unixTimestamp", int64) seen?: utcDateTime;
  local: offsetDateTime;
  day: plainDate;
  hour: plainTime;
  nap: duration;
  @encode("seconds", int32) walk: duration;
  photo: bytes;
  @encode("base64url") thumbnail?: bytes;
  history: utcDateTime[];
}

model Oddities {
  @encodedName("application/json", "x-wire-name") wireName: string;
  big: int64;
  safe: safeint;
  money: decimal;
  link: url;
  anything: unknown;
  maybe: string | null;
  either: Cage | Pond;
  pair: [string, int32];
  inline: { a: string; nested?: { b_c: Level[] } };
  grid: int32[][];
  withDefault?: int32 = 5;
  constant: 42;
  member: Diet.herbivore;
}

model Bag extends Record<string> { label: string; }
model Open { known: int32; ...Record<unknown>; }
model Box<T> { item: T; count: int32; }
model Lions is Lion[];
model Empty {}

@error
model Problem { code: int32; message: string; }

@route("/animals")
interface Animals {
  /** Lists the animals. */
  @get list(): Animal[] | Problem;
  @post create(@body animal: Animal): { @statusCode _: 201; @body animal: Animal } | Problem;
  @get @route("{id}") read(@path id: string): Box<Animal> | NotFoundResponse;
  @patch(#{ implicitOptionality: true }) @route("{id}") update(@path id: string, ...Cage): void;
  @get @route("lions") lions(): Lions;
}

@route("/enclosure") @put op house(@body enclosure: Enclosure): Shelter;
@route("/times") @put op times(@body times: Times): Times;
@route("/odd") @put op odd(@body odd: Oddities): Box<Bag>;
@route("/open") @put op open(@body open: Open): Empty;
