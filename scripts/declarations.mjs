// The published type and doc comment of each routine, from its family's.
import { families, GROUPS } from './families.mjs';

const familyOf = new Map(families.flatMap((family) => family.members.map(({ name }) => [name, family])));

function typeOf({ key, type, shape }, { single, width }) {
  const floats = single ? 'Float32Array' : 'Float64Array';
  const letters = [...type].map((letter) => `'${letter}'`).join(' | ');
  if (/[A-Z1]/.test(type)) return shape ? 'string[]' : `Option<${letters}>`;
  if (shape) return 'ib'.includes(type) ? 'Int32Array' : floats;
  if (type === 'f') {
    const standard = width === 2 ? ['re', 'im'] : ['wr', 'wi'];
    const generalized = width === 2 ? ['alphaRe', 'alphaIm', 'betaRe', 'betaIm'] : ['alphar', 'alphai', 'beta'];
    const parts = (key === 'selctg' ? generalized : standard).map((part) => `${part}: number`);
    return `((${parts.join(', ')}) => boolean) | undefined`;
  }
  return { i: 'number', r: 'number', b: 'boolean', x: `readonly number[] | ${floats}` }[type];
}

function resultOf({ result, width, parameters }) {
  if (result === 'x' && width === 2) return '[re: number, im: number]';
  return result || parameters.some(({ key }) => key === 'info') ? 'number' : 'void';
}

/** Turns each `d` routine that the text names into its twin in the routine's precision, if it has one. */
function inPrecision(text, { name: own, single, width }) {
  return text.replace(/`(\w+)`/g, (whole, name) => {
    const members = familyOf.get(name)?.members ?? [];
    const named = members.find((member) => member.name === name);
    const twins = members.filter((member) => member.single === single && member.width === Math.max(width, named.width));
    // A family may have both a complex symmetric member and a Hermitian one.
    const twin = twins.find((member) => member.name[1] === own[1]) ?? twins[0];
    return twin && !named.single ? `\`${twin.name}\`` : whole;
  });
}

/** The doc comment and the declaration of one member of a family. */
export function declaration({ doc, group }, routine) {
  const params = routine.parameters.map(({ key, name }) => `@param ${name} - ${doc.params.get(key)}`);
  const text = inPrecision(
    [doc.summary, '', ...params, ...doc.tags.map((tag) => tag.trimEnd()), `@category ${GROUPS[group].title}`].join(
      '\n',
    ),
    routine,
  );
  const list = routine.parameters.map((parameter) => `${parameter.name}: ${typeOf(parameter, routine)}`).join(', ');
  const comment = text.replace(/^/gm, ' * ').replace(/ +$/gm, '');
  return `/**\n${comment}\n */\nexport declare function ${routine.name}(${list}): ${resultOf(routine)};\n`;
}
