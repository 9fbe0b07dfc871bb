import type { LinkedReference, OutputScope, OutputSymbol } from "@pewter-js/core";
import { accessKey, computedKey } from "../names/syntax.js";
import { TSMemberScope } from "../symbols/scopes.js";
import { TSOutputSymbol } from "../symbols/ts-symbol.js";
import { moduleOf } from "./module-graph.js";

function enclosingClasses(from: OutputScope | undefined): TSMemberScope[] {
  const classes: TSMemberScope[] = [];
  for (let scope = from; scope; scope = scope.parent) {
    if (scope instanceof TSMemberScope && scope.kind === "class") classes.push(scope);
  }
  return classes;
}

function isInstanceMember(symbol: OutputSymbol): boolean {
  return symbol instanceof TSOutputSymbol && symbol.isInstanceMemberSymbol;
}

function isPrivate(symbol: OutputSymbol): boolean {
  return symbol instanceof TSOutputSymbol && symbol.isPrivateMemberSymbol;
}

/** The accesses that lead from `declaration` through the members, starting at the one at `from`. */
export function memberTail(reference: LinkedReference, from = 0): string {
  if (reference.members.length === 0) return "";
  const { declaration, members, position, scope, file, report } = reference;
  let isOfType = declaration instanceof TSOutputSymbol && declaration.isTypeOnly;
  let tail = "";
  for (let i = from; i < members.length; i++) {
    const member = members[i];
    const previous = members[i - 1] ?? declaration;
    const isOptional =
      position === "value" &&
      !(i === from && from > 0) &&
      previous instanceof TSOutputSymbol &&
      previous.nullish;
    isOfType ||= position === "type" && i < reference.ownMembers && isInstanceMember(member);
    if (!isPrivate(member)) {
      tail += isOfType ? computedKey(member.name) : accessKey(member.name, isOptional);
      continue;
    }
    if (
      position !== "comment" &&
      !enclosingClasses(scope).some(({ owner }) => owner === member.ownerSymbol)
    ) {
      report(
        `${file.path} refers to the private member "#${member.name}" from outside the class ${member.ownerSymbol?.name}.\n` +
          "Move the reference into the class, or take `jsPrivate` off the member.",
      );
    }
    tail += `${isOptional ? "?." : "."}#${member.name}`;
  }
  return tail.includes('"') ? (moduleOf(file)?.style.requote(tail) ?? tail) : tail;
}

/** `this.member`, if the reference means an instance member without saying of which instance. */
export function spellThroughThis(reference: LinkedReference): string | undefined {
  const { members, ownMembers, position, scope, file, report } = reference;
  if (ownMembers === 0 || position !== "value") return undefined;
  const index = members.slice(0, ownMembers).findLastIndex(isInstanceMember);
  if (index < 0) return undefined;
  const member = members[index];
  const [innermost] = enclosingClasses(scope);
  // A class that extends another may have inherited the member.
  if (innermost?.owner !== member.ownerSymbol && !innermost?.hasBase && !isPrivate(member)) {
    report(
      `${file.path} refers to the instance member "${member.name}" with no instance of ${member.ownerSymbol?.name} in scope.\n` +
        "Say which instance with memberRefkey(instance, member).",
    );
  }
  return `this${memberTail(reference, index)}`;
}
