packages:
  - babel-plugin-jsx
  - packages/*
  - samples/*

overrides:
  # @alloy-js/json was last released against an older core; it runs on this one.
  "@alloy-js/json>@alloy-js/core": 0.24.1
