// Operations: every parameter location and style, bodies, responses and a templated server.
import "@typespec/http";
using Http;

@service(#{ title: "Depot" })
@server("{endpoint}/{region}/v1", "A regional server", { endpoint: url, region: "north" | "south" = "north" })
@useAuth(ApiKeyAuth<ApiKeyLocation.header, "x-api-key">)
namespace Depot;

model Parcel { id: string; weight_kg: float32; sent?: utcDateTime; }
model Tracing { @header("x-request-id") requestId?: string; @header traceParent: string; }

@route("/query")
namespace Queries {
  @get op simple(@query q: string, @query("page-size") pageSize?: int32 = 20, @query exact?: boolean): Parcel[];
  @get @route("many") op many(@query ids: string[], @query(#{ explode: true }) tags?: string[]): void;
  @get @route("dates") op dates(@query since: utcDateTime, @query @encode("unixTimestamp", int32) until?: utcDateTime, @query token: bytes): void;
  @get @route("fixed") op fixed(@query version: "2024-01-01"): void;
}

@route("/path")
namespace Paths {
  @get @route("{depot}/{parcel_id}") op two(@path depot: string, @path parcel_id: int32): Parcel;
  @get @route("reserved/{+rest}") op reserved(rest: string): void;
  @get @route("label{.parts*}") op label(parts: string[]): void;
  @get @route("matrix{;point}") op matrix(point: Record<int32>): void;
  @get @route("optional{/name}") op optional(@path name?: string): void;
}

@route("/header")
namespace Headers {
  @get op traced(...Tracing, @header("if-modified-since") since?: utcDateTime, @header list: string[]): {
    @header etag: string;
    @body parcel: Parcel;
  };
  @head @route("exists") op exists(@cookie session: string): OkResponse | NotFoundResponse;
}

@route("/body")
namespace Bodies {
  @post @route("spread") op spread(name: string, count?: int32, @query dryRun?: boolean): Parcel;
  @post @route("root") op root(@bodyRoot request: { @header kind: string; parcel: Parcel }): void;
  @post @route("optional") op optional(@body parcel?: Parcel): NoContentResponse;
  @post @route("text") op plain(@header contentType: "text/plain", @body text: string): { @header contentType: "text/plain"; @body text: string };
  @post @route("binary") op binary(@header contentType: "application/octet-stream", @body data: bytes): { @header contentType: "image/png"; @body data: bytes };
  @post @route("record") op byName(@body parcels: Record<Parcel>): Record<Parcel[]>;
  @post @route("several") op several(@body parcel: Parcel):
    | { @statusCode status: 200; @body parcel: Parcel }
    | { @statusCode status: 202; @header location: url }
    | { @minValue(400) @maxValue(499) @statusCode status: int32; @body reason: string };
  @post @route("wide") op anOperationWhoseNameIsLongEnoughThatNothingAfterItFitsOnTheLine(
    @query theFirstParameterWithALongName: string,
    @query theSecondParameterWithALongName: string,
    @header theThirdParameterWithALongName?: string,
  ): Parcel;
}
