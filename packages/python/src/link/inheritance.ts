// Refuses a class that Python would reject for its bases, or would give other fields than were declared.
import { type OutputSymbol, refuse } from "@pewter-js/core";
import { basesOf, lineageOf, PythonSymbol, traitsOf, wireNameOf } from "../symbols/python-symbol.js";

const membersOf = (type: OutputSymbol): PythonSymbol[] =>
  [...(type.memberSpaces[0] ?? [])].filter((member) => member instanceof PythonSymbol);
const isField = (member: OutputSymbol): boolean =>
  /^(dataclass|pydantic)$/.test(traitsOf(member).fieldOf ?? "");
const titleOf = (member: OutputSymbol): string => `"${member.originalName}" of ${member.ownerSymbol?.name}`;

function isModel(type: OutputSymbol): boolean {
  if (type instanceof PythonSymbol && type.classKind === "pydantic") return true;
  return traitsOf(type).module === "pydantic" && /^(Base|Root)Model$/.test(type.name);
}

/** Python's method resolution order, if there is one. */
function linearize(
  type: OutputSymbol,
  known: Map<OutputSymbol, OutputSymbol[] | undefined>,
): OutputSymbol[] | undefined {
  if (known.has(type)) return known.get(type);
  const order = [type];
  known.set(type, order);
  const bases = basesOf(type);
  // A base that has none is refused for itself.
  let lists = [...bases.map((base) => linearize(base, known) ?? [base]), bases];
  while ((lists = lists.filter((list) => list.length > 0)).length > 0) {
    const next = lists.find(([head]) => lists.every((list) => !list.includes(head, 1)))?.[0];
    if (!next) return undefined;
    order.push(next);
    lists = lists.map((list) => (list[0] === next ? list.slice(1) : list));
  }
  return order;
}

function checkKind(type: PythonSymbol, ancestors: OutputSymbol[]): void {
  const { name, classKind } = type;
  const model = classKind !== "pydantic" && ancestors.find(isModel);
  const isVariable = (member: PythonSymbol): boolean =>
    !member.isRoutine && member.isAnnotated && Boolean(member.traits.isOfInstance);
  if (model && (classKind === "dataclass" || membersOf(type).some(isVariable)))
    refuse(
      `${name} extends the pydantic model ${model.name}, so pydantic takes its variables for fields.\nDeclare it with <PydanticClassDeclaration>.`,
    );
  const closed = ancestors.find((each) => membersOf(each).some(({ traits }) => traits.fieldOf === "enum"));
  if (closed)
    refuse(`${name} extends the enum ${closed.name}, which has members.\nDeclare an enum of its own.`);
  if (classKind !== "dataclass") return;
  const records = ancestors
    .filter((each) => each instanceof PythonSymbol)
    .filter((each) => each.classKind === "dataclass");
  const other = records.find(({ isFrozen }) => isFrozen !== type.isFrozen);
  if (other)
    refuse(
      `The dataclass ${name} extends ${other.name}, and only one of them is frozen.\nGive \`frozen\` to both, or to neither.`,
    );
}

function checkProtocols(type: PythonSymbol, ancestors: OutputSymbol[]): void {
  const classes = ancestors.filter((each) => each instanceof PythonSymbol).filter((each) => each.classKind);
  const plain = type.isProtocol && classes.find((each) => !each.isProtocol);
  if (plain)
    refuse(
      `The protocol ${type.name} extends ${plain.name}, which is none.\nMake both protocols, or neither.`,
    );
  const protocol = type.classKind === "pydantic" && classes.find((each) => each.isProtocol);
  if (protocol)
    refuse(
      `The pydantic model ${type.name} cannot extend the protocol ${protocol.name}.\nLeave the base out: a class meets a protocol by its members.`,
    );
}

/** A dataclass looks for a field's default in its bases too. */
function checkRequired(field: PythonSymbol, inherited: PythonSymbol): void {
  if (isField(field) && !field.isAssigned && inherited.hasDefault)
    refuse(
      `The field ${titleOf(field)} has no default, but would take that of ${titleOf(inherited)}.\nGive both a default or neither, or give it \`fieldOptions={{}}\` to require it.`,
    );
}

function checkMembers(type: PythonSymbol, order: OutputSymbol[]): void {
  const visible = new Map<string, PythonSymbol>();
  for (const member of order.flatMap(membersOf)) {
    const nearer = visible.get(member.name) ?? member;
    visible.set(member.name, nearer);
    if (nearer.ownerSymbol === type && member !== nearer && type.classKind === "dataclass")
      checkRequired(nearer, member);
    const [field, routine] = member.isRoutine ? [nearer, member] : [member, nearer];
    if (!isField(field) || !routine.isRoutine) continue;
    // The default takes the abstract property's place in the class.
    const isAbstract = field === nearer && routine.traits.overriding === "required";
    if (isAbstract && field.hasDefault && type.classKind === "dataclass") continue;
    refuse(
      `In ${type.name}, the field ${titleOf(field)} and the method or property ${titleOf(routine)} would hide each other.\nRename one of them. A field keeps its name in data with \`wireName\`.`,
    );
  }
  if (type.classKind !== "pydantic") return;
  for (const field of visible.values()) {
    const other = visible.get(wireNameOf(field));
    if (other && other !== field && isField(field) && isField(other) && wireNameOf(other) !== other.name)
      refuse(
        `In ${type.name}, the key "${other.name}" would fill both the field ${titleOf(field)} and ${titleOf(other)}.\nGive both one name to override, or give ${titleOf(other)} another \`name\`, and its own as \`wireName\`.`,
      );
  }
}

/** Checks a class that has bases. */
export function checkInheritance(type: PythonSymbol): undefined {
  const bases = basesOf(type);
  const lineage = [...lineageOf(type)];
  const order = bases.length < 2 ? lineage : linearize(type, new Map());
  if (!order)
    refuse(
      `Python cannot order the bases of ${type.name}: ${bases.map(({ name }) => name).join(", ")}.\nList each once, before those that it extends, and in the order that its other bases have them.`,
    );
  checkKind(type, lineage.slice(1));
  checkProtocols(type, lineage.slice(1));
  checkMembers(type, order);
}
