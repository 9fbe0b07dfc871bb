// Names that collide with each other, with reserved words and with what the emitter declares.
import "@typespec/http";
using Http;

@service(#{ title: "Names" })
namespace Names;

namespace Shop { model Item { price: int32; } }
namespace Store { model Item { shelf: string; shop: Shop.Item; } }

model Client { name: string; }
model Words { class: string; default?: boolean; fooBar: string; }
enum Signs { plus: "+", `minus-sign`: "-", HTTPStatus }

@route("/items")
interface Items {
  @get get(@query path: string, @query response?: string): Store.Item;
  @delete delete(@query class: string): void;
  @put `import`(@body client: Client): Words;
  @post `new`(@body item: Shop.Item, @query sign: Signs): Shop.Item;
}

@route("/other")
interface Others {
  @get get(): Shop.Item;
  @delete delete(): void;
}
