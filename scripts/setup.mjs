// Installs what is missing: system packages on Debian and Ubuntu, and npm packages everywhere.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { requirements } from "./requirements.mjs";
import { fail, root, runAside } from "./run.mjs";

/** "ubuntu" or "debian" for those systems and their descendants. */
function distribution() {
  const release = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  const names = release.match(/^ID(_LIKE)?=.*$/gm)?.join(" ") ?? "";
  return ["ubuntu", "debian"].find((name) => names.includes(name));
}

/** The words that run a command as root, if this user may. At a terminal, sudo asks as usual. */
function asRoot() {
  if (process.getuid?.() === 0) return [];
  const args = process.stdin.isTTY ? ["true"] : ["-n", "true"];
  return spawnSync("sudo", args, { stdio: "inherit" }).status === 0 ? ["sudo"] : undefined;
}

function aptInstall(packages) {
  console.error(`Kumiki needs these system packages: ${packages.join(" ")}`);
  const prefix = asRoot();
  if (!prefix) return;
  const apt = (...args) => {
    const [program, ...rest] = [...prefix, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"];
    spawnSync(program, [...rest, "-o", "DPkg::Lock::Timeout=300", ...args], { stdio: [0, 2, 2] });
  };
  // One unreachable source fails the update but need not fail the install, so the outcome is
  // judged by what is present afterwards.
  apt("update");
  apt("install", "--yes", "--no-install-recommends", ...packages);
}

function installSystemPackages(purposes) {
  const needed = purposes.flatMap((purpose) => requirements[purpose]);
  const missing = () => needed.filter((need) => !need.present());
  const system = distribution();
  const packages = () => missing().map((need) => need[system]);
  if (system && missing().length > 0) aptInstall(packages());
  if (missing().length === 0) return;
  const list = missing().map((need) => `  ${need.what}\n`);
  const advice = system
    ? `As root, run: apt-get update && apt-get install ${packages().join(" ")}`
    : "Install them with your package manager. Programs are looked for on PATH, and libraries " +
      "under /usr, /usr/local, /opt/homebrew and CMAKE_PREFIX_PATH.";
  fail(`These are missing:\n${list.join("")}${advice}`);
}

function installNpmPackages() {
  const read = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
  const isCurrent = ([path, { version, optional }]) =>
    !path ||
    optional ||
    (existsSync(join(root, path, "package.json")) &&
      read(join(path, "package.json")).version === version);
  if (Object.entries(read("package-lock.json").packages).every(isCurrent)) return;
  runAside("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}

function requireNode() {
  const { engines } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const oldest = engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(oldest, "en", { numeric: true }) >= 0) return;
  fail(`Kumiki needs Node ${oldest} or later; this is ${process.versions.node}.`);
}

/** `purposes` are keys of `requirements`. */
export function setUp(...purposes) {
  requireNode();
  installSystemPackages(purposes);
  installNpmPackages();
}
