// Multipart bodies and files.
import "@typespec/http";
using Http;

@service(#{ title: "Uploads" })
@server("https://uploads.example")
@useAuth(BearerAuth)
namespace Uploads;

model Address { city: string; postal_code?: string; }
model Picture extends File { contentType: "image/png"; filename: string; }

model Profile {
  id: HttpPart<string>;
  age?: HttpPart<int32>;
  address: HttpPart<Address>;
  earlier: HttpPart<Address[]>;
  avatar: HttpPart<Picture>;
  attachments: HttpPart<File>[];
  raw: HttpPart<bytes>;
  scans?: HttpPart<bytes>[];
}

@route("/profile") @post
op profile(@header contentType: "multipart/form-data", @multipartBody body: Profile): NoContentResponse;

@route("/inline") @post
op inline(@header contentType: "multipart/form-data", @multipartBody body: {
  note: HttpPart<{ @body text: string; @header contentType: "text/plain" }>;
  file: HttpPart<File>;
}): Address;

@route("/json") @post op asJson(@body upload: { file: File; label: string }): void;
