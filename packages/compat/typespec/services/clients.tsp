// Nested clients, REST resources, paging and several kinds of authentication.
import "@typespec/http";
import "@typespec/rest";
using Http;
using Rest;

/** A library and its branches. */
@service(#{ title: "Library" })
@useAuth(BearerAuth | BasicAuth | OAuth2Auth<[{
  type: OAuth2FlowType.authorizationCode,
  authorizationUrl: "https://login.example/authorize",
  tokenUrl: "https://login.example/token",
  scopes: ["read", "write"],
}]>)
namespace Library;

@error
model Failure { code: string; }

@resource("books")
model Book { @key("bookId") id: string; title: string; published?: plainDate; }

@resource("copies") @parentResource(Book)
model Copy { @key("copyId") id: int32; worn: boolean; }

interface Books extends Resource.ResourceOperations<Book, Failure> {}
interface Copies extends Resource.ResourceOperations<Copy, Failure> {}

@route("/status") op status(): { healthy: boolean };

@route("/branches")
namespace Branches {
  model Branch { name: string; }
  model BranchPage { @pageItems value: Branch[]; @nextLink next?: url; }
  @list op list(@query filter?: string): BranchPage;

  @route("/staff")
  namespace Staff {
    model Person { name: string; hired: utcDateTime; }
    @list op list(@query @continuationToken token?: string, @query @pageSize size?: int32): {
      @pageItems people: Person[];
      @continuationToken nextToken?: string;
    };

    @route("/shifts")
    interface Shifts {
      @list list(@header @continuationToken cursor?: string): {
        @pageItems shifts: string[];
        @header @continuationToken cursor?: string;
      };
      @list @route("numbered") numbered(@query @pageIndex page: int32, @query @offset skip?: int32): { @pageItems shifts: string[] };
    }
  }
}

namespace Archive.Basement {
  @route("/basement") @useAuth(NoAuth) op peek(): Book[];
}
