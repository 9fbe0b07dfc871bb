packages:
  - babel-plugin-jsx
  - packages/*
  - samples/*

overrides:
  # @alloy-js/json was last released against an older core; it runs on this one.
  "@alloy-js/json>@alloy-js/core": 0.24.1
  # So do Alloy's other languages, which ask for an older core or for one that was never released.
  "@alloy-js/csharp>@alloy-js/core": 0.24.1
  "@alloy-js/go>@alloy-js/core": 0.24.1
  "@alloy-js/java>@alloy-js/core": 0.24.1
  "@alloy-js/msbuild>@alloy-js/core": 0.24.1
  "@alloy-js/python>@alloy-js/core": 0.24.1
