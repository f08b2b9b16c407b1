// What the project needs from the system, by purpose, and how to tell that it is there.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = (list = "") => list.split(delimiter).filter(Boolean);

function program(what, names, debian, ubuntu = debian) {
  const isIn = (folder) => names.some((name) => existsSync(join(folder, name)));
  return { what, debian, ubuntu, present: () => folders(process.env.PATH).some(isIn) };
}

function library(what, header, debian) {
  const prefixes = [
    ...folders(process.env.CMAKE_PREFIX_PATH),
    "/usr",
    "/usr/local",
    "/opt/homebrew",
  ];
  const present = () => prefixes.some((prefix) => existsSync(join(prefix, "include", header)));
  return { what, debian, ubuntu: debian, present };
}

const libFuzzer = {
  what: "libFuzzer",
  debian: "libclang-rt-dev",
  ubuntu: "libclang-rt-dev",
  present() {
    const folder = spawnSync("clang++", ["--print-runtime-dir"]).stdout?.toString().trim() ?? "";
    return existsSync(folder) && readdirSync(folder).some((name) => name.includes("fuzzer"));
  },
};

export const requirements = {
  build: [
    program("CMake", ["cmake"], "cmake"),
    program("Ninja", ["ninja"], "ninja-build"),
    program("Emscripten", ["emcmake"], "emscripten"),
    library("Boost's headers", "boost/multiprecision/cpp_int.hpp", "libboost-dev"),
    library("Eigen", "eigen3/Eigen/Core", "libeigen3-dev"),
    library("nlohmann/json", "nlohmann/json.hpp", "nlohmann-json3-dev"),
  ],
  test: [
    program("a C++20 compiler", ["c++"], "g++"),
    library("GoogleTest", "gtest/gtest.h", "libgtest-dev"),
    program("Chromium", ["chromium", "chromium-browser"], "chromium", "chromium-browser"),
  ],
  fuzz: [program("Clang", ["clang++"], "clang"), libFuzzer],
  lint: [
    program("clang-format", ["clang-format"], "clang-format"),
    program("clang-tidy", ["clang-tidy"], "clang-tidy"),
  ],
};
