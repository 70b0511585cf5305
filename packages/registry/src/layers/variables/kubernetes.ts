import type { Node } from "../../nodes/node.js";
import type { Variables } from "../../read/sources/variables.js";

const SERVICE_PART = /^(.+)_SERVICE_(?:HOST|PORT(?:_\w+)?)$/;
const LINK_PART = /^(.+)_PORT_\d+_(?:TCP|UDP|SCTP)_(?:PROTO|PORT|ADDR)$/;
const LINK = /^(.+?)_PORT(?:_\d+_(?:TCP|UDP|SCTP))?$/;

/** Whether it is one of the variables that Kubernetes adds to a pod for each Service of its namespace. */
export function isInjected(name: string, value: Node | undefined, variables: Variables): boolean {
  if (value?.kind !== "scalar" || value.at.from.origin.kind !== "env" || !value.at.from.isVariable) return false;
  // A user's own `APP_PORT` takes the place of the injected one, and is told from it by its value.
  const isLink = /^(?:tcp|udp|sctp):\/\//.test(value.text ?? "");
  return [SERVICE_PART, LINK_PART, ...(isLink ? [LINK] : [])].some((pattern) => {
    const service = pattern.exec(name)?.[1];
    return service !== undefined && variables.get(`${service}_SERVICE_HOST`) !== undefined;
  });
}

export const ignoredAsInjected = (name: string): string =>
  `${name} is ignored, as Kubernetes set it for a Service; set it yourself, or set enableServiceLinks: false`;
