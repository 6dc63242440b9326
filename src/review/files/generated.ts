const generatedHeader =
  /^\W*(?:.*@generated\b|.*\bgenerated\b.*\bdo not (?:edit|modify)|(?:this (?:file|code) (?:is|was|has been) )?auto(?:matically |-| )?generated\b)/im;

/** Long lines are not enough, or a file could hide by being joined up: its parameters must be mangled too. */
function isMinified(path: string, text: string): boolean {
  if (!/\.[cm]?js$/.test(path)) return false;
  const longLines = text
    .slice(0, 20_000)
    .split('\n')
    .filter((line) => line.length > 1000);
  return (longLines.join('').match(/\([a-z](?:,[a-z])*\)(?:\{|=>)/g)?.length ?? 0) >= 10;
}

export function looksGenerated(path: string, text: string): boolean {
  return hasGeneratedHeader(text) || isMinified(path, text);
}

function hasGeneratedHeader(text: string): boolean {
  const opening = text.slice(0, 1000).split('\n', 10);
  return opening.some(
    (line) => /^\s*(?:\/\/|\/?\*|#|<!--|--)/.test(line) && generatedHeader.test(line),
  );
}
