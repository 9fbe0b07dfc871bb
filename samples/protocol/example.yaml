# A small protocol, in the format of the Chrome DevTools Protocol.
domains:
  - domain: Files
    description: Reads folders.
    types:
      - id: Entry
        type: object
        properties:
          - { name: type, type: string, enum: [file, folder, symbolic-link] }
          - { name: from, type: string, optional: true, description: Where a link leads from. }
          - { name: children, type: array, items: { $ref: Entry }, optional: true }
          - { name: linkTarget, $ref: Entry, optional: true }
      # The generator wants this name too, for the result of `list`.
      - { id: ListResult, type: string, enum: [complete, partial] }
    commands:
      - name: list
        parameters:
          - { name: path, type: string }
        returns:
          - { name: entries, type: array, items: { $ref: Entry } }
          - { name: status, $ref: ListResult }
  - domain: Watcher
    events:
      - name: changed
        parameters:
          - { name: entry, $ref: Files.Entry }
