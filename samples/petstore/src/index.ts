export { ClientPackage } from "./components/client.js";
export { petstore } from "./petstore.js";
export type { Service } from "./service.js";
