import { embeddedIn, markupOf, withoutSpans } from '../../engine/embedded.ts';
import type { SourceFile } from '../../engine/source-file.ts';

/** What the rest of a page or a component does with names. In doubt, both answers are yes. */
export interface OuterScope {
  /** The template, a style or another script of the file uses this top-level name of the script. */
  uses(name: string): boolean;
  /** The framework or another script provides this name. */
  declares(name: string): boolean;
}

const nothing: OuterScope = { uses: () => false, declares: () => false };

const vueMacro =
  /^(?:define[A-Z]\w*|withDefaults|\$(?:ref|computed|shallowRef|customRef|toRef|\$)?)$/;
/** Astro reads these by name. */
const astroNames = /^(?:Astro|Fragment|Props)$/;
/** Vue takes these for elements, so `<button>` is no use of `Button`. */
const nativeTag =
  /^(?:article|aside|audio|button|canvas|code|details|dialog|footer|form|header|image|input|label|link|main|map|menu|nav|option|progress|section|select|summary|table|text|textarea|title|video)$/;

function wordsIn(text: string): string[] {
  return text.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
}

/** Leaves out only what is surely no code: comments, prose between tags, and plain attributes. */
function templateCodeOf(container: SourceFile): string {
  const { blocks, comments } = container.derive(markupOf);
  return withoutSpans(container.text, [...blocks, ...comments])
    .replace(/(?<!=)>[^<>{}()=&|?"]*(?=<[a-z/])/gi, '>')
    .replace(/\}[^<>{}()=&|?"]*(?=<\/)/g, '}')
    .replace(/(?<=\s)(?!v-|on|ref=|is=|generics?=)[a-z][\w-]*="[^"{]*"/g, '');
}

/** Vue finds `MyList` for `<my-list>`, `vFocus` for `v-focus` and `userId` for `:user-id`. */
function vueSpellingsIn(template: string): string[] {
  const camelCase = (word: string): string =>
    word.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  // In Pug a tag starts its line.
  const tags = [...template.matchAll(/(?:<|^[ \t]*|: |vue:)([a-z][\w-]*)/gm)]
    .map(([, tag = '']) => tag)
    .filter((tag) => !nativeTag.test(tag));
  const hyphenated = template.match(/\b\w+(?:-\w+)+/g) ?? [];
  return [...hyphenated, ...tags.map((tag) => `-${tag}`)].map(camelCase);
}

function componentScope(script: SourceFile, container: SourceFile): OuterScope {
  const isVue = container.language.embeds === 'vue';
  const others = container.derive(embeddedIn).filter((each) => each !== script);
  const inScripts = others
    .filter(({ language }) => language.script)
    .flatMap(({ text }) => wordsIn(text));
  const template = container.derive(templateCodeOf);
  if (isVue) {
    const bindings = container.text.match(/\bv-bind\(.*/g) ?? [];
    const used = new Set([
      ...inScripts,
      ...wordsIn(template + bindings.join()),
      ...vueSpellingsIn(template),
    ]);
    const generics = wordsIn(script.embedding?.block.attributes.get('generic') ?? '');
    const declared = new Set([...inScripts, ...generics]);
    return {
      uses: (name) => used.has(name),
      declares: (name) => declared.has(name) || vueMacro.test(name),
    };
  }
  const used = new Set([...inScripts, ...wordsIn(template)]);
  const own = new Set(wordsIn(script.text));
  // The parent reads what the script writes to a bound property.
  for (const [, name = ''] of script.text.matchAll(/(?<![\w$])([\w$]+)\s*=\s*\$bindable\b/g))
    used.add(name);
  // `$: doubled = …` declares a name, and so do a snippet and the script's `generics`.
  const declarations =
    container.text.match(/^\s*\$:[^=]*=|\{#snippet \w+|\bgenerics="[^"]*"/gm) ?? [];
  const declared = new Set([...inScripts, ...wordsIn(declarations.join())]);
  return {
    // `$count` reads the store `count`. Svelte itself reads the types `$$Props`, `$$Events` and `$$Slots`.
    uses: (name) =>
      used.has(name) || used.has(`$${name}`) || own.has(`$${name}`) || name.startsWith('$$'),
    declares: (name) => declared.has(name) || name.startsWith('$'),
  };
}

function frontMatterScope(container: SourceFile): OuterScope {
  const used = new Set(wordsIn(container.derive(templateCodeOf)));
  return {
    uses: (name) => used.has(name) || astroNames.test(name),
    declares: (name) => astroNames.test(name),
  };
}

/** A classic script's top-level names are globals. Any script of a page may lean on others that it cannot see. */
function pageScope(isModule: boolean): OuterScope {
  return { uses: () => !isModule, declares: () => true };
}

/** Use it through `file.derive`. For a script that is a file of its own, both answers are no. */
export function outerScopeOf(script: SourceFile): OuterScope {
  if (!script.embedding) return nothing;
  const { container, block } = script.embedding;
  const { embeds } = container.language;
  if (block.tag === 'front matter') return frontMatterScope(container);
  if (embeds === 'vue' || embeds === 'svelte') return componentScope(script, container);
  // Astro bundles a script that has no attributes as a module.
  if (embeds === 'astro' && block.attributes.size === 0) return nothing;
  return pageScope(block.attributes.get('type') === 'module');
}
