import { type ComponentContext, createContext, refuse, useContext } from "@pewter-js/core";
import type { Model, ModelReference, Service } from "./service.js";

/** The service that is being written, for components at any depth. */
export const ServiceContext: ComponentContext<Service> = createContext<Service>();

/** The model that `reference` names. A mistake is reported with the components that led to it. */
export function useModel(reference: ModelReference): Model {
  const model = useContext(ServiceContext)?.models.find(({ name }) => name === reference.ref);
  return model ?? refuse(`There is no model called "${reference.ref}".\nAdd it to the service's \`models\`.`);
}
