// Reads the transcripts of the manual where M2 is installed.

/** Transcripts that open sockets, browsers or second copies of M2 are left out. */
const OUTWARD =
  /"\$|WWW|https?:|viewHelp|infoHelp|\bfork\b|\bshow\b|\bshow[A-Z]|\bedit\b|setupEmacs|\bsetup\b|installPackage/;

/** The inputs of a transcript, by their numbers. A debugger's prompts (`ii3`) end it. */
function inputsOf(text) {
  const inputs = [];
  let indent;
  for (const line of text.split("\n")) {
    if (/^ii+\d+ : /.test(line)) return inputs.slice(0, -1);
    const prompt = /^i(\d+) : /.exec(line);
    if (prompt) {
      indent = " ".repeat(prompt[0].length);
      inputs.push({ number: Number(prompt[1]), lines: [line.slice(indent.length)] });
    } else if (indent && line.startsWith(indent) && !isComplete(inputs.at(-1).lines.join("\n"))) {
      inputs.at(-1).lines.push(line.slice(indent.length));
    } else indent = undefined;
  }
  return inputs;
}

/** Whether M2 would have stopped reading here, so that an indented line after it is output. */
function isComplete(code) {
  const bare = code.replace(/"(?:[^"\\]|\\.)*"|\/\/\/.*?\/\/\/|-\*.*?\*-|--[^\n]*/gs, (m) =>
    m[0] === "-" ? " " : "s",
  );
  const depth = bare.replace(/[^([{]/g, "").length - bare.replace(/[^)\]}]/g, "").length;
  const dangles = /(?:[-+*/=>|,:^_@%<&\\.]|\b(?:then|else|do|list|and|or|from|of|in|to))\s*$/.test(
    bare,
  );
  const isPostfix = /(?:[_^]\*|symbol\s*\S+|\d\.)\s*$/.test(bare);
  return depth <= 0 && bare.trim() !== "" && !/"|\/\/\/|-\*/.test(bare) && (!dangles || isPostfix);
}

/** The transcripts of a package, in a fixed order, and how many were left out. */
export async function transcriptsOf(session, name) {
  const files = await session.evaluate`
    folder = prefixDirectory | replace("PKG", ${name}, currentLayout#"packageexampleoutput");
    for file in sort readDirectory folder list if match("\\.out$", file) then {file, get(folder | file)} else continue`;
  const all = files.map(([file, text]) => ({
    name: `${name}/${file}`,
    package: name,
    inputs: inputsOf(text)
      .map(({ number, lines }) => ({ number, code: lines.join("\n") }))
      .filter(({ code }) => code.trim() !== ""),
  }));
  const kept = all.filter(({ inputs }) => !inputs.some(({ code }) => OUTWARD.test(code)));
  return { transcripts: kept, leftOut: all.length - kept.length };
}
