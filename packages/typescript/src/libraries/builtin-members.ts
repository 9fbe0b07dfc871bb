// The members of the built-in classes that generated ones extend, as the types of TypeScript and Node declare them.
// They are listed, so that the output does not depend on the version of Node that renders it.
import { remembering } from "@pewter-js/core/language";

const MEMBERS: Record<string, [instance: string, statics: string] | undefined> = {
  Error: ["cause message name stack", "isError captureStackTrace stackTraceLimit"],
  AggregateError: ["cause errors message name stack", "isError captureStackTrace stackTraceLimit"],
  Array: [
    `at concat copyWithin entries every fill filter find findIndex findLast findLastIndex flat
    flatMap forEach includes indexOf join keys lastIndexOf length map pop push reduce reduceRight
    reverse shift slice some sort splice toLocaleString toReversed toSorted toSpliced toString
    unshift values with`,
    "from fromAsync isArray of",
  ],
  Map: [
    "clear delete entries forEach get getOrInsert getOrInsertComputed has keys set size values",
    "groupBy",
  ],
  Set: [
    `add clear delete difference entries forEach has intersection isDisjointFrom isSubsetOf
    isSupersetOf keys size symmetricDifference union values`,
    "",
  ],
  WeakMap: ["delete get getOrInsert getOrInsertComputed has set", ""],
  WeakSet: ["add delete has", ""],
  Promise: ["catch finally then", "all allSettled any race reject resolve try withResolvers"],
  Date: [
    `getDate getDay getFullYear getHours getMilliseconds getMinutes getMonth getSeconds getTime
    getTimezoneOffset getUTCDate getUTCDay getUTCFullYear getUTCHours getUTCMilliseconds
    getUTCMinutes getUTCMonth getUTCSeconds setDate setFullYear setHours setMilliseconds setMinutes
    setMonth setSeconds setTime setUTCDate setUTCFullYear setUTCHours setUTCMilliseconds
    setUTCMinutes setUTCMonth setUTCSeconds toDateString toISOString toJSON toLocaleDateString
    toLocaleString toLocaleTimeString toString toTemporalInstant toTimeString toUTCString valueOf`,
    "UTC now parse",
  ],
  RegExp: [
    `compile dotAll exec flags global hasIndices ignoreCase lastIndex multiline source sticky test
    unicode unicodeSets`,
    "escape input lastMatch lastParen leftContext rightContext",
  ],
  EventTarget: ["addEventListener dispatchEvent removeEventListener", ""],
  Event: [
    `AT_TARGET BUBBLING_PHASE CAPTURING_PHASE NONE bubbles cancelBubble cancelable composed
    composedPath currentTarget defaultPrevented eventPhase initEvent isTrusted preventDefault
    returnValue srcElement stopImmediatePropagation stopPropagation target timeStamp type`,
    "AT_TARGET BUBBLING_PHASE CAPTURING_PHASE NONE",
  ],
  CustomEvent: [
    `AT_TARGET BUBBLING_PHASE CAPTURING_PHASE NONE bubbles cancelBubble cancelable composed
    composedPath currentTarget defaultPrevented detail eventPhase initCustomEvent initEvent
    isTrusted preventDefault returnValue srcElement stopImmediatePropagation stopPropagation target
    timeStamp type`,
    "",
  ],
  DOMException: [
    `ABORT_ERR DATA_CLONE_ERR DOMSTRING_SIZE_ERR HIERARCHY_REQUEST_ERR INDEX_SIZE_ERR
    INUSE_ATTRIBUTE_ERR INVALID_ACCESS_ERR INVALID_CHARACTER_ERR INVALID_MODIFICATION_ERR
    INVALID_NODE_TYPE_ERR INVALID_STATE_ERR NAMESPACE_ERR NETWORK_ERR NOT_FOUND_ERR
    NOT_SUPPORTED_ERR NO_DATA_ALLOWED_ERR NO_MODIFICATION_ALLOWED_ERR QUOTA_EXCEEDED_ERR
    SECURITY_ERR SYNTAX_ERR TIMEOUT_ERR TYPE_MISMATCH_ERR URL_MISMATCH_ERR VALIDATION_ERR
    WRONG_DOCUMENT_ERR cause code message name stack`,
    `ABORT_ERR DATA_CLONE_ERR DOMSTRING_SIZE_ERR HIERARCHY_REQUEST_ERR INDEX_SIZE_ERR
    INUSE_ATTRIBUTE_ERR INVALID_ACCESS_ERR INVALID_CHARACTER_ERR INVALID_MODIFICATION_ERR
    INVALID_NODE_TYPE_ERR INVALID_STATE_ERR NAMESPACE_ERR NETWORK_ERR NOT_FOUND_ERR
    NOT_SUPPORTED_ERR NO_DATA_ALLOWED_ERR NO_MODIFICATION_ALLOWED_ERR QUOTA_EXCEEDED_ERR
    SECURITY_ERR SYNTAX_ERR TIMEOUT_ERR TYPE_MISMATCH_ERR URL_MISMATCH_ERR VALIDATION_ERR
    WRONG_DOCUMENT_ERR`,
  ],
  URL: [
    `hash host hostname href origin password pathname port protocol search searchParams toJSON
    toString username`,
    "canParse createObjectURL parse revokeObjectURL",
  ],
  Uint8Array: [
    `BYTES_PER_ELEMENT at buffer byteLength byteOffset copyWithin entries every fill filter find
    findIndex findLast findLastIndex forEach includes indexOf join keys lastIndexOf length map
    reduce reduceRight reverse set setFromBase64 setFromHex slice some sort subarray toBase64 toHex
    toLocaleString toReversed toSorted toString valueOf values with`,
    "BYTES_PER_ELEMENT from fromBase64 fromHex of",
  ],
  ArrayBuffer: [
    "byteLength detached maxByteLength resizable resize slice transfer transferToFixedLength",
    "isView",
  ],
  EventEmitter: [
    `addListener emit eventNames getMaxListeners listenerCount listeners off on once prependListener
    prependOnceListener rawListeners removeAllListeners removeListener setMaxListeners`,
    `addAbortListener captureRejectionSymbol captureRejections defaultMaxListeners errorMonitor getEventListeners
    getMaxListeners listenerCount on once setMaxListeners`,
  ],
  URLSearchParams: ["append delete entries forEach get getAll has keys set size sort toString values", ""],
  Headers: ["append delete entries forEach get getSetCookie has keys set values", ""],
  Request: [
    `arrayBuffer blob body bodyUsed bytes cache clone credentials destination formData headers
    integrity json keepalive method mode redirect referrer referrerPolicy signal text url`,
    "",
  ],
  Response: [
    `arrayBuffer blob body bodyUsed bytes clone formData headers json ok redirected status
    statusText text type url`,
    "error json redirect",
  ],
};

const membersOf = remembering((name) => {
  const kin = /^(?:Eval|Range|Reference|Syntax|Type|URI)Error$/.test(name)
    ? "Error"
    : name.replace(/^(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array$/, "Uint8Array");
  return Object.hasOwn(MEMBERS, kin) ? MEMBERS[kin]?.map((words) => new Set(words.split(/\s+/))) : undefined;
});

/** Whether the built-in class `base` has a member called `name`. */
export function hasBuiltinMember(base: string, name: string, isStatic: boolean): boolean {
  return membersOf(base)?.[Number(isStatic)].has(name) ?? false;
}
