openapi: 3.1.0
info:
  title: Tool Library
  version: 1.2.0
  description: Neighbours lend each other tools.
servers:
  - url: https://tools.example/v1
tags:
  - name: tools
    description: What is on the shelves.
  - name: loans
    description: Who has what, and until when.

paths:
  /tools:
    get:
      operationId: listTools
      tags: [tools]
      summary: Search the shelves
      parameters:
        - name: condition
          in: query
          explode: false
          schema: { type: array, items: { $ref: "#/components/schemas/Condition" } }
        - name: page_size
          in: query
          description: How many tools to return.
          schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
      responses:
        "200":
          description: The tools that match.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Tool" } }
  /tools/{tool_id}:
    parameters:
      - $ref: "#/components/parameters/ToolId"
    get:
      operationId: getTool
      tags: [tools]
      summary: Look at one tool
      responses:
        "200":
          description: The tool.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Tool" }
        "404": { $ref: "#/components/responses/Problem" }
    delete:
      operationId: delete
      tags: [tools]
      summary: Take a tool off the shelves
      responses:
        "204": { description: It is gone. }
  /tools/{tool_id}/photo:
    put:
      tags: [tools]
      summary: Replace a tool's photo
      parameters:
        - $ref: "#/components/parameters/ToolId"
      requestBody:
        required: true
        content:
          image/jpeg: {}
      responses:
        "204": { description: The photo is stored. }
  /loans:
    post:
      operationId: borrow
      tags: [loans]
      summary: Borrow a tool
      parameters:
        - name: Idempotency-Key
          in: header
          description: Send the same key again to retry safely.
          schema: { type: string }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [tool_id]
              properties:
                tool_id: { type: string }
                days: { type: integer, default: 7 }
      responses:
        "201":
          description: The tool is yours for now.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Record" }
        "409": { $ref: "#/components/responses/Problem" }

components:
  parameters:
    ToolId:
      name: tool_id
      in: path
      required: true
      schema: { type: string }
  responses:
    Problem:
      description: It cannot be done.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Error" }
  schemas:
    Tool:
      description: Anything that can be borrowed.
      oneOf:
        - $ref: "#/components/schemas/HandTool"
        - $ref: "#/components/schemas/PowerTool"
    Item:
      type: object
      required: [id, name, condition]
      properties:
        id: { type: string }
        name: { type: string }
        condition: { $ref: "#/components/schemas/Condition" }
        accessories:
          description: What is lent along with it.
          type: array
          items: { $ref: "#/components/schemas/Tool" }
    HandTool:
      allOf:
        - $ref: "#/components/schemas/Item"
        - required: [kind]
          properties:
            kind: { const: hand }
    PowerTool:
      allOf:
        - $ref: "#/components/schemas/Item"
        - required: [kind, watts]
          properties:
            kind: { const: power }
            watts: { type: number }
    Condition:
      type: string
      enum: [new, worn, needs-repair]
    Record:
      description: One loan, from start to end.
      type: object
      required: [tool, due_on, returned_on]
      properties:
        tool: { $ref: "#/components/schemas/Tool" }
        due_on: { type: string, format: date }
        returned_on: { type: [string, "null"], format: date }
        notes:
          description: Remarks, by who made them.
          type: object
          additionalProperties: { type: string }
    Error:
      type: object
      required: [title]
      properties:
        title: { type: string }
        detail: { type: string }
