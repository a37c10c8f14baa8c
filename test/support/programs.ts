// Random C# programs whose keys take tangled ways, and an interpreter that says which keys they really look up.

import fc from 'fast-check';

const COUNT = 3;
const index = fc.nat(COUNT - 1);
const node = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });

const { statement } = fc.letrec((tie) => {
  const [value, block] = [tie('value'), fc.array(tie('statement'), { minLength: 1, maxLength: 2 })];
  const variable = fc.constantFrom('p', 'a', 'C0.F', 'C1.F', 'C2.F');
  const condition = fc.constantFrom('flag', '!flag', 'p == "x"', 'p.StartsWith("y")', 'Coin()');
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      node('text', { text: fc.constantFrom('x', 'y', 'z') }),
      node('read', { variable }),
      node('read', { variable }),
      node('join', { left: value, right: value }),
      node('choose', { condition, left: value, right: value }),
      node('call', { method: index, argument: value, flag: fc.constantFrom('true', 'false', 'flag') }),
    ),
    statement: fc.oneof(
      { maxDepth: 2 },
      node('lookUp', { value }),
      node('assign', { variable, operator: fc.constantFrom('=', '=', '+='), value }),
      node('assign', { variable, operator: fc.constant('='), value }),
      node('if', { condition, then: block, otherwise: block }),
      node('exit', { condition, value }),
      node('while', { body: block }),
    ),
  };
});

/** The statements of one method for each class. */
export const anyMethod = fc.array(statement, { minLength: 1, maxLength: 4 });
export const anyProgram = fc.array(anyMethod, { minLength: COUNT, maxLength: COUNT });

function print(it) {
  if (Array.isArray(it)) return it.map(print).join(' ');
  return {
    text: () => `"${it.text}"`,
    read: () => it.variable,
    join: () => `(${print(it.left)} + ${print(it.right)})`,
    choose: () => `(${it.condition} ? ${print(it.left)} : ${print(it.right)})`,
    call: () => `C${it.method}.M${it.method}(${print(it.argument)}, ${it.flag})`,
    lookUp: () => `Lang.Get("grove:" + ${print(it.value)});`,
    assign: () => `${it.variable} ${it.operator} ${print(it.value)};`,
    if: () => `if (${it.condition}) { ${print(it.then)} } else { ${print(it.otherwise)} }`,
    exit: () => `if (${it.condition}) return ${print(it.value)};`,
    while: () => `while (Coin()) { ${print(it.body)} }`,
  }[it.kind]();
}

export const sourceOf = (method, number) => `static class C${number} {
  public static string F = "f";
  public static string M${number}(string p, bool flag) { var a = "a"; ${print(method)} return a; }
  static void Start() { M${number}("x", true); M${number}("y", false); }
}`;

/** Runs each class's `Start`, with `coins` deciding what cannot be known. It stops when its fuel is spent. */
export function keysLookedUpBy(program, coins) {
  const keys = new Set();
  const fields = { 'C0.F': 'f', 'C1.F': 'f', 'C2.F': 'f' };
  let fuel = 200;
  const coin = () => coins[fuel % coins.length];

  function call(number, p, flag) {
    const locals = { p, a: 'a' };
    const home = (variable) => (variable in locals ? locals : fields);
    const holds = (condition) =>
      ({ flag, '!flag': !flag, 'p == "x"': locals.p === 'x', 'p.StartsWith("y")': locals.p.startsWith('y') })[
        condition
      ] ?? coin();
    let result;

    function run(it) {
      if (result !== undefined) return undefined;
      if (Array.isArray(it)) return it.forEach(run);
      if (--fuel < 0 || locals.a.length > 1000) throw new RangeError();
      return {
        text: () => it.text,
        read: () => home(it.variable)[it.variable],
        join: () => run(it.left) + run(it.right),
        choose: () => run(holds(it.condition) ? it.left : it.right),
        call: () => call(it.method, run(it.argument), it.flag === 'flag' ? flag : it.flag === 'true'),
        lookUp: () => keys.add(`grove:${run(it.value)}`),
        assign: () =>
          (home(it.variable)[it.variable] =
            (it.operator === '=' ? '' : home(it.variable)[it.variable]) + run(it.value)),
        if: () => run(holds(it.condition) ? it.then : it.otherwise),
        exit: () => holds(it.condition) && (result = run(it.value)),
        while() {
          while (result === undefined && coin()) run(it.body);
        },
      }[it.kind]();
    }
    run(program[number]);
    return result ?? locals.a;
  }

  try {
    for (const number of program.keys()) {
      call(number, 'x', true);
      call(number, 'y', false);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return [...keys];
}
