import { assertEquals } from "@std/assert";
import { IS_WINDOWS, sandbox } from "../cli/testing.ts";
import { shellWords, windowsCommand } from "./shell.ts";

const WORDS = ["plain", "it's here", "a,b=c", "C:\\my runs\\", "a&b(c)", "@x"];

Deno.test("a printed command gives the system's shell the same words", () => {
  const script = "console.log(JSON.stringify(Deno.args))";
  using box = sandbox({ "echo.js": script });
  const words = [Deno.execPath(), "run", "echo.js", ...WORDS];
  if (IS_WINDOWS) box.write("run.cmd", `@${windowsCommand(words)}\r\n`);
  const [shell, ...args] = IS_WINDOWS
    ? [box.path("run.cmd")]
    : ["sh", "-c", shellWords([...words, "$HOME `x`"])];
  const { stdout } = new Deno.Command(shell, { args, cwd: box.root }).outputSync();
  assertEquals(
    JSON.parse(new TextDecoder().decode(stdout)),
    IS_WINDOWS ? WORDS : [...WORDS, "$HOME `x`"],
  );
});

Deno.test("on Windows one line serves both shells, unless they would expand a word", () => {
  assertEquals(windowsCommand(["deno", "--out", "C:\\a b\\it's"]), `deno --out "C:\\a b\\it's"`);
  assertEquals(
    windowsCommand(["deno", "$a's 5%"]),
    `in cmd.exe: deno "$a's 5"^%""\n  in PowerShell: deno '$a''s 5%'`,
  );
});
