import {
  type Children,
  Declaration,
  For,
  Name,
  refuse,
  Scope,
  useNamePolicy,
  useScope,
  whenContent,
} from "@pewter-js/core";
import { endOfLine, givenName, type Named } from "@pewter-js/core/language";
import { lua } from "./language.js";
import { LuaSymbol } from "./symbol.js";

function declare(props: Named, kind: "function" | "variable" | "parameter", content: Children): Children {
  return () => {
    const scope = useScope();
    if (scope?.language !== lua)
      refuse(`"${givenName(props)}" is declared outside Lua.\nPut it in a <Module>.`);
    const options = { refkeys: props.refkey, namePolicy: useNamePolicy().for(kind) };
    const symbol = new LuaSymbol(props.name, scope.spaces, options);
    return <Declaration symbol={symbol}>{content}</Declaration>;
  };
}

/** The props of `Variable`. */
export interface VariableProps extends Named {
  /** Its value. */
  children: Children;
}

/** `local name = value`. */
export function Variable(props: VariableProps): Children {
  return declare(props, "variable", ["local ", <Name />, " = ", () => props.children, endOfLine]);
}

/** The props of `Def`. */
export interface DefProps extends Named {
  /** Its parameters. */
  parameters?: Named[];
  /** Its statements. */
  children?: Children;
}

/** A function. */
export function Def(props: DefProps): Children {
  const parameters = (
    <For each={props.parameters ?? []} comma space>
      {(parameter) => declare(parameter, "parameter", <Name />)}
    </For>
  );
  const body = whenContent(() => props.children, { before: <hbr /> });
  return declare(props, "function", [
    <>
      local function <Name />
    </>,
    <Scope>
      ({parameters})<indent>{body}</indent>
      <hbr />
      end
    </Scope>,
    endOfLine,
  ]);
}
