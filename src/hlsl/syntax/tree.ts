import type { Place } from '../place.js';

interface Placed {
  readonly place: Place;
}

/** A type as written. `unsigned int` is named `uint`, and `unorm` and `snorm` are dropped. */
export interface TypeSyntax extends Placed {
  /** Empty for a struct that has no name. */
  readonly name: string;
  /** What follows in angle brackets: `float` and 3 in `vector<float, 3>`. */
  readonly element?: TypeSyntax;
  readonly sizes?: readonly Expression[];
  /** A struct that is defined in this very place. */
  readonly members?: readonly Variable[];
}

/** Every expression's place is that of its operator, or else of its first token. */
export type Expression = Placed &
  (
    | {
        readonly kind: 'number';
        readonly value: number;
        readonly type: 'int' | 'uint' | 'float';
      }
    | { readonly kind: 'boolean'; readonly value: boolean }
    | { readonly kind: 'string'; readonly value: string }
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'member'; readonly object: Expression; readonly name: string }
    | { readonly kind: 'index'; readonly object: Expression; readonly index: Expression }
    /** With an `object`, it calls a method. */
    | {
        readonly kind: 'call';
        readonly name: string;
        readonly object?: Expression;
        readonly values: readonly Expression[];
      }
    | {
        readonly kind: 'construct';
        readonly type: TypeSyntax;
        readonly values: readonly Expression[];
      }
    | {
        readonly kind: 'cast';
        readonly type: TypeSyntax;
        readonly lengths: readonly Expression[];
        readonly value: Expression;
      }
    | {
        readonly kind: 'unary';
        readonly operator: '+' | '-' | '!' | '~';
        readonly value: Expression;
      }
    | {
        readonly kind: 'step';
        readonly operator: '++' | '--';
        readonly prefix: boolean;
        readonly target: Expression;
      }
    | {
        readonly kind: 'binary';
        readonly operator: BinaryOperator;
        readonly left: Expression;
        readonly right: Expression;
      }
    /** `a += b` has the operator `+`, and `a = b` has none. */
    | {
        readonly kind: 'assign';
        readonly operator?: BinaryOperator;
        readonly target: Expression;
        readonly value: Expression;
      }
    | {
        readonly kind: 'conditional';
        readonly condition: Expression;
        readonly ifTrue: Expression;
        readonly ifFalse: Expression;
      }
    | { readonly kind: 'sequence'; readonly first: Expression; readonly second: Expression }
    /** An initialiser in braces. */
    | { readonly kind: 'list'; readonly values: readonly Expression[] }
    /** `sampler_state { … }`, `stateblock_state { … }`, or the braces of a Direct3D 10 state object. */
    | { readonly kind: 'states'; readonly states: readonly StateAssignment[] }
    /** `compile vs_2_0 F(a)` or `CompileShader(vs_4_0, F(a))`. Its place is that of `F`. */
    | {
        readonly kind: 'compile';
        readonly profile: string;
        readonly name: string;
        readonly values: readonly Expression[];
      }
    /** `asm { … }`, with or without a `decl { … }` before it. */
    | { readonly kind: 'assembly' }
  );

// prettier-ignore
export type BinaryOperator =
  | '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '&' | '|' | '^' | '&&' | '||'
  | '<' | '>' | '<=' | '>=' | '==' | '!=';

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

/** `Name[index] = value`. The brackets of `<value>` and `(value)` are dropped. */
export interface StateAssignment extends Placed {
  readonly name: string;
  readonly index?: Expression;
  readonly value: Expression;
}

/** One declared name: a global, local, parameter, struct member, annotation or typedef. */
export interface Variable extends Placed {
  readonly name: string;
  /** `float a, b` shares one object between both. */
  readonly type: TypeSyntax;
  /** `static`, `const`, `uniform`, `in`, `out`, `row_major`, `nointerpolation`, `point` and so on. */
  readonly modifiers: readonly string[];
  /** Of its array dimensions, outermost first. One left open is undefined. */
  readonly lengths: readonly (Expression | undefined)[];
  readonly semantic?: string;
  /** The slots that `register` names, in lower case and without profiles: `s0`. */
  readonly registers: readonly string[];
  readonly annotations: readonly Variable[];
  readonly initial?: Expression;
}

/** `[name(values)]`, before a statement or a function. */
export interface Attribute extends Placed {
  readonly name: string;
  readonly values: readonly Expression[];
}

/** What may stand both in a function and outside. `struct S { … };` is `variables` with none. */
export type Declaration = Placed &
  (
    | {
        readonly kind: 'variables';
        readonly type: TypeSyntax;
        readonly variables: readonly Variable[];
      }
    | { readonly kind: 'typedef'; readonly variables: readonly Variable[] }
  );

/** A lone semicolon is an empty block. Attributes such as `[unroll]` are dropped. */
export type Statement =
  | Declaration
  | (Placed &
      (
        | { readonly kind: 'block'; readonly statements: readonly Statement[] }
        | { readonly kind: 'expression'; readonly value: Expression }
        | {
            readonly kind: 'if';
            readonly condition: Expression;
            readonly ifTrue: Statement;
            readonly ifFalse?: Statement;
          }
        /** A `while` is a `for` with only a condition. */
        | {
            readonly kind: 'for';
            readonly start?: Statement;
            readonly condition?: Expression;
            readonly step?: Expression;
            readonly body: Statement;
          }
        | { readonly kind: 'do'; readonly body: Statement; readonly condition: Expression }
        | {
            readonly kind: 'switch';
            readonly value: Expression;
            readonly cases: readonly SwitchCase[];
          }
        | { readonly kind: 'return'; readonly value?: Expression }
        | { readonly kind: 'break' | 'continue' | 'discard' }
      ));

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

/** One label, and the statements up to the next. `default` has no value. */
export interface SwitchCase extends Placed {
  readonly value?: Expression;
  readonly statements: readonly Statement[];
}

/** Its place is that of its name. */
export interface FunctionSyntax extends Placed {
  readonly kind: 'function';
  readonly name: string;
  /** The target that an overload is meant for: `ps_2_0 float f()`. */
  readonly profile?: string;
  readonly attributes: readonly Attribute[];
  readonly modifiers: readonly string[];
  readonly result: TypeSyntax;
  readonly semantic?: string;
  readonly parameters: readonly Variable[];
  /** A prototype has none. */
  readonly body?: StatementOf<'block'>;
}

/** A `cbuffer` or `tbuffer`. */
export interface BufferSyntax extends Placed {
  readonly kind: 'buffer';
  readonly name: string;
  readonly declarations: readonly Declaration[];
}

export interface PassSyntax extends Placed {
  readonly name?: string;
  readonly annotations: readonly Variable[];
  /** Assignments, and calls such as `SetBlendState(…)`, in order. */
  readonly states: readonly (StateAssignment | ExpressionOf<'call'>)[];
}

/** A `technique`, `technique10` or `technique11`. Those in an `fxgroup` are listed with the rest. */
export interface TechniqueSyntax extends Placed {
  readonly kind: 'technique';
  readonly name?: string;
  readonly version: 9 | 10 | 11;
  readonly annotations: readonly Variable[];
  readonly passes: readonly PassSyntax[];
}

/** `#pragma pack_matrix`, which holds for what follows it. */
export interface PackingSyntax extends Placed {
  readonly kind: 'packing';
  readonly order: 'row_major' | 'column_major';
}

export type TopLevel =
  Declaration | FunctionSyntax | BufferSyntax | TechniqueSyntax | PackingSyntax;
