#!/usr/bin/env node
// Runs agentsmd from the package that npm chose for this platform. It starts the JVM itself, since
// Node can reach the Windows launcher only through a shell, which would mangle the arguments.
"use strict";

const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const { env } = process;
const isWindows = process.platform === "win32";
const showsProgress = fs.fstatSync(2).isCharacterDevice() && env.TERM !== "dumb";
const root = platformPackage();
const java = path.join(root, "runtime", "bin", isWindows ? "java.exe" : "java");
const lib = (name) => path.join(root, "lib", name);
const jar = lib("agentsmd.jar");

/** @param {string} cause @returns {never} */
function fail(cause) {
  fs.writeSync(2, `agentsmd: ${cause}\n`);
  process.exit(2);
}

/** @returns {string} its folder */
function platformPackage() {
  const platform = `${process.platform}-${process.arch}`;
  const name = `agentsmd-${platform}`;
  try {
    return path.dirname(require.resolve(`${name}/package.json`));
  } catch {
    const { optionalDependencies } = require("../package.json");
    const isMusl = process.platform === "linux" && !process.report.getReport().header.glibcVersionRuntime;
    return fail(
      name in optionalDependencies && !isMusl
        ? `the package ${name} is not installed. Install agentsmd again on this machine, without --omit=optional.`
        : `there is no build for ${platform}${isMusl ? " with musl" : ""}. With Java 17, run the release's agentsmd.jar.`,
    );
  }
}

/**
 * A class archive fits one jar at one path, so each installation makes its own. It bears that jar's time.
 * It is optional, so a failure goes unreported.
 * @returns {string} its path
 */
function classArchive() {
  const cache = env.XDG_CACHE_HOME || env.LOCALAPPDATA || path.join(env.HOME || root, ".cache");
  const archives = path.join(cache, "agentsmd", "classes");
  const archive = path.join(archives, `${isWindows ? jar.replace(":", "") : jar}.jsa`);
  const secondOf = (file) => Math.floor(fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs / 1000);
  try {
    if (secondOf(archive) !== secondOf(jar)) {
      fs.mkdirSync(path.dirname(archive), { recursive: true });
      fs.accessSync(path.dirname(archive), fs.constants.W_OK);
      const files = [lib("short-run.options"), lib("classes.list"), archive, archives];
      const notice = "Preparing the first run...";
      if (showsProgress) fs.writeSync(2, notice);
      spawnSync(java, ["-cp", jar, "dev.agentsmd.cli.ClassArchive", ...files], { stdio: "ignore" });
      if (showsProgress) fs.writeSync(2, `\r${" ".repeat(notice.length)}\r`);
    }
  } catch {
    // The cache folder cannot be written.
  }
  return archive;
}

// Under the C locale the JVM cannot open a file whose name is not ASCII.
if (!isWindows && ["C", "POSIX"].includes(env.LC_ALL || env.LC_CTYPE || env.LANG || "C")) {
  env.LC_ALL = "C.UTF-8";
}

const given = process.argv.slice(2);
const flags =
  given[0] === "serve"
    ? [`@${lib("server.options")}`, `-Dagentsmd.launcher=${process.pid}`]
    : [
        `@${lib("short-run.options")}`,
        `-XX:SharedArchiveFile=${classArchive()}`,
        `-Dagentsmd.progress=${showsProgress}`,
      ];
const usersFlags = env.JAVA_OPTS?.match(/\S+/g) ?? [];
const jvm = spawn(java, [...flags, ...usersFlags, "-jar", jar, ...given], { stdio: "inherit" });

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  // Windows tells every process of the console, and a kill there would leave the JVM no time to finish.
  process.on(signal, () => isWindows || jvm.kill(signal));
}
jvm.on("error", (error) =>
  fail(`cannot start ${java} (${error.code}). It must be executable, and on Linux it needs glibc.`),
);
jvm.on("exit", (code, signal) => process.exit(code ?? 128 + require("node:os").constants.signals[signal]));
