import type { Service } from "./service.js";

/** The service that the sample writes a client for. */
export const petstore: Service = {
  name: "Petstore",
  operations: [
    {
      name: "create_pet",
      verb: "post",
      endpoint: "/pets",
      requestBody: { ref: "Pet" },
      responseBody: { ref: "Pet" },
    },
    { name: "list_pets", verb: "get", endpoint: "/pets", responseBody: { ref: "Pet", array: true } },
    { name: "get_pet", verb: "get", endpoint: "/pets/:id", responseBody: { ref: "Pet" } },
  ],
  models: [
    {
      name: "Pet",
      properties: [
        { name: "name", type: "string" },
        { name: "age", type: "number" },
        { name: "favoriteToy", type: { ref: "Toy" } },
      ],
    },
    { name: "Toy", properties: [{ name: "name", type: "string" }] },
  ],
};
