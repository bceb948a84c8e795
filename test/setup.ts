import fc from "fast-check";

fc.configureGlobal({ seed: 9811270 });
