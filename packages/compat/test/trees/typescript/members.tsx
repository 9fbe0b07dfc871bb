// References to members.
import * as ay from "@alloy-js/core";
import * as ts from "@alloy-js/typescript";
import { each, files, inModule, keys, recased } from "../../kit/cases.js";

const { List, memberRefkey } = ay;
const { ClassField: Field, ObjectExpression: Obj, ObjectProperty: Property, VarDeclaration: Var } = ts;
const [owner, member, inner, variable, other] = keys();

const Class = (props) => (
  <ts.ClassDeclaration export name="C" refkey={owner}>
    <List>
      <Field name="m" refkey={member} {...props.field} />
      <ts.ClassMethod name="f" {...props.method}>
        {props.children}
      </ts.ClassMethod>
    </List>
  </ts.ClassDeclaration>
);
const Shape = (props) => (
  <ts.InterfaceMember
    name="m"
    refkey={member}
    optional={props.optional}
    type={
      <ts.InterfaceExpression>
        <ts.InterfaceMember name="n-n" refkey={inner} type="1" />
      </ts.InterfaceExpression>
    }
  />
);
const Literal = () => (
  <Obj>
    <Property name="m" refkey={member}>
      <Obj>
        <Property name="n-n" refkey={inner} value="1" />
      </Obj>
    </Property>
  </Obj>
);
const PLACES = [{}, { static: true }, { jsPrivate: true }, { static: true, jsPrivate: true }];
const TYPES = {
  "an interface": () => (
    <ts.InterfaceDeclaration name="T" refkey={owner}>
      <Shape />
    </ts.InterfaceDeclaration>
  ),
  "an interface with an optional member": () => (
    <ts.InterfaceDeclaration name="T" refkey={owner}>
      <Shape optional />
    </ts.InterfaceDeclaration>
  ),
  "an alias": () => (
    <ts.TypeDeclaration name="T" refkey={owner}>
      <ts.InterfaceExpression>
        <Shape />
      </ts.InterfaceExpression>
    </ts.TypeDeclaration>
  ),
  "a class": () => <Class />,
};

export default {
  "of an object": inModule(() => (
    <List>
      {member}
      <Var name="o" refkey={owner}>
        <Literal />
      </Var>
      {memberRefkey(owner, member)}
    </List>
  )),
  "of an object in an object": inModule(() => (
    <List>
      <Var name="o" refkey={owner}>
        <Literal />
      </Var>
      {inner}
      {memberRefkey(owner, member, inner)}
    </List>
  )),
  "of an object in an object, by names": inModule(() => (
    <List>
      <Var name="o" refkey={owner}>
        <Literal />
      </Var>
      {memberRefkey(owner, "m", "n-n")}
    </List>
  )),
  "of an object given as initializer": inModule(() => (
    <List>
      <Var name="o" nullish initializer={<Literal />} />
      {member}
    </List>
  )),
  "of an object, from inside": inModule(() => (
    <Var name="o">
      <Obj>
        <ts.CommaList>
          <Property name="m" refkey={member} value="1" />
          <Property name="n">{member}</Property>
        </ts.CommaList>
      </Obj>
    </Var>
  )),
  "of an object, with a namekey": recased(() => {
    const key = ay.namekey("m_n");
    return (
      <List>
        <Var name="o_p">
          <Obj>
            <Property name={key} value="1" />
          </Obj>
        </Var>
        {key}
      </List>
    );
  }),
  "of an enum": recased(() => (
    <List>
      <ts.EnumDeclaration name="e_f" refkey={owner} jsValue={{ x: 1 }}>
        <ts.CommaList>
          <ts.EnumMember name="m_n" refkey={member} />
          <ts.EnumMember name="o" value={member} />
        </ts.CommaList>
      </ts.EnumDeclaration>
      {member}
      {memberRefkey(owner, member)}
      {memberRefkey(owner, "X")}
    </List>
  )),
  ...each("from a method", PLACES, (field) => inModule(() => <Class field={field}>{member}</Class>)),
  ...each("from a static method", PLACES, (field) =>
    inModule(() => (
      <Class field={field} method={{ static: true }}>
        {member}
      </Class>
    )),
  ),
  ...each("from outside the class", PLACES, (field) =>
    files(() => (
      <ts.SourceFile path="a.ts">
        <List>
          <Class field={field} />
          {member}
        </List>
      </ts.SourceFile>
    )),
  ),
  ...each("from outside the class, printed", PLACES, (field) =>
    inModule(() => (
      <List>
        <Class field={field} />
        {member}
      </List>
    )),
  ),
  "from another class": files(() => (
    <ts.SourceFile path="a.ts">
      <List>
        <Class />
        <ts.ClassDeclaration name="D">
          <ts.ClassMethod name="g">{member}</ts.ClassMethod>
        </ts.ClassDeclaration>
      </List>
    </ts.SourceFile>
  )),
  "of a field's object": inModule(() => (
    <Class field={{ refkey: other, children: <Literal /> }}>{member}</Class>
  )),
  "of a static field's object": inModule(() => (
    <List>
      <Class field={{ refkey: other, static: true, children: <Literal /> }} />
      {member}
    </List>
  )),
  ...each("through a variable typed by", TYPES, (Type) =>
    inModule(() => (
      <List>
        <Var name="v" refkey={variable} type={owner}>
          1
        </Var>
        <Type />
        {memberRefkey(variable, member)}
      </List>
    )),
  ),
  "through a variable, by name": inModule(() => (
    <List>
      <Var name="v" refkey={variable} type={owner}>
        1
      </Var>
      <Class />
      {memberRefkey(variable, "m")}
    </List>
  )),
  ...each("through a parameter typed by", TYPES, (Type) =>
    inModule(() => (
      <List>
        <Type />
        <ts.FunctionDeclaration
          name="g"
          parameters={[{ name: "p", refkey: variable, type: owner, optional: true }]}
        >
          {memberRefkey(variable, member)}
        </ts.FunctionDeclaration>
      </List>
    )),
  ),
  "through a member's type": inModule(() => (
    <List>
      <ts.InterfaceDeclaration name="T" refkey={owner}>
        <Shape optional />
      </ts.InterfaceDeclaration>
      <Var name="v" refkey={variable} type={owner}>
        1
      </Var>
      {memberRefkey(variable, member, inner)}
    </List>
  )),
  "through an inline type": inModule(() => (
    <List>
      <Var
        name="v"
        refkey={variable}
        type={
          <ts.InterfaceExpression>
            <Shape />
          </ts.InterfaceExpression>
        }
      >
        1
      </Var>
      {memberRefkey(variable, member)}
    </List>
  )),
  "through a field's type": inModule(() => (
    <List>
      <ts.InterfaceDeclaration name="T" refkey={other}>
        <ts.InterfaceMember name="n" refkey={inner} type="1" />
      </ts.InterfaceDeclaration>
      <Class field={{ type: other, optional: true }}>{memberRefkey(member, inner)}</Class>
    </List>
  )),
  "through a variable of another type": files(() => (
    <ts.SourceFile path="a.ts">
      <List>
        <Class />
        <ts.InterfaceDeclaration name="T" refkey={other} />
        <Var name="v" refkey={variable} type={other}>
          1
        </Var>
        {memberRefkey(variable, member)}
      </List>
    </ts.SourceFile>
  )),
  "through a variable, to a private member": files(() => (
    <ts.SourceFile path="a.ts">
      <List>
        <Class field={{ jsPrivate: true }} />
        <Var name="v" refkey={variable} type={owner}>
          1
        </Var>
        {memberRefkey(variable, member)}
      </List>
    </ts.SourceFile>
  )),
  "through a variable with no type": inModule(() => (
    <List>
      <Class />
      <Var name="v" refkey={variable}>
        <ts.NewExpression target={owner} />
      </Var>
      {memberRefkey(variable, member)}
    </List>
  )),
  "of an interface, by itself": inModule(() => (
    <List>
      <ts.InterfaceDeclaration name="T">
        <Shape />
      </ts.InterfaceDeclaration>
      {member}
    </List>
  )),
  "in another file": files(() => (
    <>
      <ts.SourceFile path="a.ts">
        <List>
          <Var export name="o">
            <Literal />
          </Var>
          <ts.EnumDeclaration export name="E">
            <ts.EnumMember name="A" refkey={other} />
          </ts.EnumDeclaration>
          <Class field={{ static: true, refkey: variable }} />
        </List>
      </ts.SourceFile>
      <ts.SourceFile path="b.ts">
        {member} {other} {variable}
      </ts.SourceFile>
    </>
  )),
};
