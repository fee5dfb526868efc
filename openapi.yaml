# Generated from src/http/schemas and src/http/openapi by `npm run openapi`.
openapi: 3.1.0
info:
  title: ssml-normalizer
  version: 0.1.0
  description: Turns SSML, Markdown and plain text into the words a voice should say.
  license:
    name: MIT
    identifier: MIT
servers:
  - url: /
paths:
  /normalize:
    post:
      operationId: normalize
      summary: Turn SSML, text or Markdown into the words to say
      description: "The body is a JSON request or the input itself. With no content type, the body shows which. Options in a
        JSON request win over those in the query string. `Accept: text/plain` returns `text` alone."
      tags:
        - Normalize
      security:
        - {}
        - bearer: []
        - apiKey: []
      parameters:
        - name: lang
          in: query
          description: BCP 47 tag, used where the document names none. Default `en-US`.
          schema:
            type: string
        - name: strict
          in: query
          description: Answer 422 to an input that has a warning or is not a conforming stand-alone SSML document.
          schema:
            type: boolean
        - name: offsets
          in: query
          description: Unit of every position. Default `utf16`.
          schema:
            type: string
            enum:
              - utf16
              - utf8
              - codepoint
        - name: emoji
          in: query
          description: Leave emoji out (the default) or say their names.
          schema:
            type: string
            enum:
              - drop
              - name
        - name: skip
          in: query
          description: What stays silent. Default `citations` and `reasoning`; a list replaces it.
          schema:
            type: array
            items:
              type: string
              enum:
                - code
                - tables
                - urls
                - citations
                - reasoning
          explode: false
        - name: urls
          in: query
          description: "`host` says a web address without its scheme, `www` or path."
          schema:
            type: string
            enum:
              - full
              - host
        - name: letters
          in: query
          description: Spelled letters as F B I (the default) or F.B.I.; `written` leaves an unmarked initialism as it is.
          schema:
            type: string
            enum:
              - spaced
              - dotted
              - written
        - name: dateOrder
          in: query
          description: How an unmarked numeric date is understood. The wording stays the locale's.
          schema:
            type: string
            enum:
              - mdy
              - dmy
              - ymd
        - name: clock
          in: query
          description: '`"12"` says 14:30 as "two thirty P M". Default `written`.'
          schema:
            type: string
            enum:
              - "12"
              - written
        - name: leave
          in: query
          description: Kinds that stay as written where they are unmarked.
          schema:
            type: array
            items:
              type: string
              enum:
                - abbreviation
                - address
                - cardinal
                - date
                - decimal
                - digits
                - duration
                - electronic
                - fraction
                - letters
                - math
                - measure
                - money
                - ordinal
                - range
                - ratio
                - score
                - symbol
                - telephone
                - time
                - version
          explode: false
        - name: engine
          in: query
          description: Also answer with `speech`, the requests for this engine.
          schema:
            type: string
            enum:
              - polly
              - polly-neural
              - azure
              - google
              - elevenlabs
              - cartesia
              - kokoro
              - piper
              - espeak
              - plain
        - name: voice
          in: query
          description: The engine's voice, where it needs one and the document names none.
          schema:
            type: string
            maxLength: 200
        - name: render
          in: query
          description: Also answer with the input as SSML, its words written out.
          schema:
            type: string
            enum:
              - ssml
        - name: format
          in: query
          description: What the input is, whatever the content type says.
          schema:
            type: string
            enum:
              - ssml
              - text
              - markdown
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Request"
            examples:
              ssml:
                value:
                  ssml: <speak>Pay <mark name="m"/>$5.</speak>
              text:
                value:
                  text: Gate 12 opens at 9:05.
                  lang: en-US
              lexicon:
                value:
                  markdown: Read the **W3C** note.
                  lexicons:
                    - entries:
                        W3C: web consortium
              engine:
                value:
                  markdown: Ask the **FBI** by 14:30.
                  engine: polly
                  clock: "12"
          application/ssml+xml:
            schema:
              type: string
            example: <speak>Pay <mark name="m"/>$5.</speak>
          application/xml:
            schema:
              type: string
          text/xml:
            schema:
              type: string
          text/plain:
            schema:
              type: string
            example: Gate 12 opens at 9:05.
          text/markdown:
            schema:
              type: string
            example: Read the **2** notes.
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Answer"
              examples:
                ssml:
                  value:
                    text: Pay five dollars.
                    lang: en-US
                    tokens:
                      - kind: word
                        text: Pay
                        offset: 0
                        source: Pay
                        start: 7
                        end: 10
                      - kind: money
                        text: five dollars
                        offset: 4
                        source: $5
                        start: 27
                        end: 29
                      - kind: punctuation
                        text: .
                        offset: 16
                        source: .
                        start: 29
                        end: 30
                    sentences:
                      - firstToken: 0
                        tokenCount: 3
                        paragraph: 0
                    styles: []
                    marks:
                      - name: m
                        token: 1
                        offset: 4
                        start: 11
                        end: 27
                    warnings: []
                text:
                  value:
                    text: Gate twelve opens at nine oh five.
                    lang: en-US
                    tokens:
                      - kind: word
                        text: Gate
                        offset: 0
                        source: Gate
                        start: 0
                        end: 4
                      - kind: cardinal
                        text: twelve
                        offset: 5
                        source: "12"
                        start: 5
                        end: 7
                      - kind: word
                        text: opens
                        offset: 12
                        source: opens
                        start: 8
                        end: 13
                      - kind: word
                        text: at
                        offset: 18
                        source: at
                        start: 14
                        end: 16
                      - kind: time
                        text: nine oh five
                        offset: 21
                        source: 9:05
                        start: 17
                        end: 21
                      - kind: punctuation
                        text: .
                        offset: 33
                        source: .
                        start: 21
                        end: 22
                    sentences:
                      - firstToken: 0
                        tokenCount: 6
                        paragraph: 0
                    styles: []
                    marks: []
                    warnings: []
                lexicon:
                  value:
                    text: Read the web consortium note.
                    lang: en-US
                    tokens:
                      - kind: word
                        text: Read
                        offset: 0
                        source: Read
                        start: 0
                        end: 4
                      - kind: word
                        text: the
                        offset: 5
                        source: the
                        start: 5
                        end: 8
                      - kind: alias
                        text: web consortium
                        offset: 9
                        source: W3C
                        start: 11
                        end: 14
                        style: 0
                      - kind: word
                        text: note
                        offset: 24
                        source: note
                        start: 17
                        end: 21
                      - kind: punctuation
                        text: .
                        offset: 28
                        source: .
                        start: 21
                        end: 22
                    sentences:
                      - firstToken: 0
                        tokenCount: 5
                        paragraph: 0
                    styles:
                      - emphasis: strong
                    marks: []
                    warnings: []
                engine:
                  value:
                    text: Ask the F B I by two thirty P M.
                    lang: en-US
                    tokens:
                      - kind: word
                        text: Ask
                        offset: 0
                        source: Ask
                        start: 0
                        end: 3
                      - kind: word
                        text: the
                        offset: 4
                        source: the
                        start: 4
                        end: 7
                      - kind: letters
                        text: F B I
                        offset: 8
                        source: FBI
                        start: 10
                        end: 13
                        style: 0
                      - kind: word
                        text: by
                        offset: 14
                        source: by
                        start: 16
                        end: 18
                      - kind: time
                        text: two thirty P M
                        offset: 17
                        source: 14:30
                        start: 19
                        end: 24
                      - kind: punctuation
                        text: .
                        offset: 31
                        source: .
                        start: 24
                        end: 25
                    sentences:
                      - firstToken: 0
                        tokenCount: 6
                        paragraph: 0
                    styles:
                      - emphasis: strong
                    marks: []
                    warnings: []
                    speech:
                      - <speak>Ask the <emphasis level="strong"><say-as
                        interpret-as="characters">FBI</say-as></emphasis> by two thirty P M.</speak>
            text/plain:
              schema:
                type: string
              example: Pay five dollars.
        "400":
          description: A bad request, or markup that cannot be repaired.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              example:
                type: about:blank
                title: Bad Request
                status: 400
                code: malformed-xml
                detail: Found "</speak>" where "</s>" must close the open element.
                line: 1
                column: 15
        "401":
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "408":
          description: The request did not arrive in time.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: Past a limit on size, depth or number.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: A content type or an encoding that cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: With `strict`, the input has warnings.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: Past the rate limit. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: Overloaded, out of time or shutting down. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /normalize/batch:
    post:
      operationId: normalizeBatch
      summary: Normalize several inputs
      description: A bad item fails alone. Options in the query string are defaults for every item.
      tags:
        - Normalize
      security:
        - {}
        - bearer: []
        - apiKey: []
      parameters:
        - name: lang
          in: query
          description: BCP 47 tag, used where the document names none. Default `en-US`.
          schema:
            type: string
        - name: strict
          in: query
          description: Answer 422 to an input that has a warning or is not a conforming stand-alone SSML document.
          schema:
            type: boolean
        - name: offsets
          in: query
          description: Unit of every position. Default `utf16`.
          schema:
            type: string
            enum:
              - utf16
              - utf8
              - codepoint
        - name: emoji
          in: query
          description: Leave emoji out (the default) or say their names.
          schema:
            type: string
            enum:
              - drop
              - name
        - name: skip
          in: query
          description: What stays silent. Default `citations` and `reasoning`; a list replaces it.
          schema:
            type: array
            items:
              type: string
              enum:
                - code
                - tables
                - urls
                - citations
                - reasoning
          explode: false
        - name: urls
          in: query
          description: "`host` says a web address without its scheme, `www` or path."
          schema:
            type: string
            enum:
              - full
              - host
        - name: letters
          in: query
          description: Spelled letters as F B I (the default) or F.B.I.; `written` leaves an unmarked initialism as it is.
          schema:
            type: string
            enum:
              - spaced
              - dotted
              - written
        - name: dateOrder
          in: query
          description: How an unmarked numeric date is understood. The wording stays the locale's.
          schema:
            type: string
            enum:
              - mdy
              - dmy
              - ymd
        - name: clock
          in: query
          description: '`"12"` says 14:30 as "two thirty P M". Default `written`.'
          schema:
            type: string
            enum:
              - "12"
              - written
        - name: leave
          in: query
          description: Kinds that stay as written where they are unmarked.
          schema:
            type: array
            items:
              type: string
              enum:
                - abbreviation
                - address
                - cardinal
                - date
                - decimal
                - digits
                - duration
                - electronic
                - fraction
                - letters
                - math
                - measure
                - money
                - ordinal
                - range
                - ratio
                - score
                - symbol
                - telephone
                - time
                - version
          explode: false
        - name: engine
          in: query
          description: Also answer with `speech`, the requests for this engine.
          schema:
            type: string
            enum:
              - polly
              - polly-neural
              - azure
              - google
              - elevenlabs
              - cartesia
              - kokoro
              - piper
              - espeak
              - plain
        - name: voice
          in: query
          description: The engine's voice, where it needs one and the document names none.
          schema:
            type: string
            maxLength: 200
        - name: render
          in: query
          description: Also answer with the input as SSML, its words written out.
          schema:
            type: string
            enum:
              - ssml
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Batch"
            example:
              items:
                - text: 2 cats
                - ssml: <speak><s>Open</speak>
      responses:
        "200":
          description: An answer or a problem for each item.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BatchAnswer"
              example:
                items:
                  - text: two cats
                    lang: en-US
                    tokens:
                      - kind: cardinal
                        text: two
                        offset: 0
                        source: "2"
                        start: 0
                        end: 1
                      - kind: word
                        text: cats
                        offset: 4
                        source: cats
                        start: 2
                        end: 6
                    sentences:
                      - firstToken: 0
                        tokenCount: 2
                        paragraph: 0
                    styles: []
                    marks: []
                    warnings: []
                  - type: about:blank
                    title: Bad Request
                    status: 400
                    code: malformed-xml
                    detail: Found "</speak>" where "</s>" must close the open element.
                    line: 1
                    column: 15
        "400":
          description: A bad request, or markup that cannot be repaired.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              example:
                type: about:blank
                title: Bad Request
                status: 400
                code: malformed-xml
                detail: Found "</speak>" where "</s>" must close the open element.
                line: 1
                column: 15
        "401":
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "408":
          description: The request did not arrive in time.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: Past a limit on size, depth or number.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: A content type or an encoding that cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: Past the rate limit. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: Overloaded, out of time or shutting down. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /normalize/stream:
    get:
      operationId: normalizeOverWebSocket
      summary: Normalize a live stream over a WebSocket
      description: "Each frame is one JSON message: `ClientMessage` in, `ServerMessage` out."
      tags:
        - Normalize
      security:
        - {}
        - bearer: []
        - apiKey: []
      parameters:
        - name: lang
          in: query
          description: BCP 47 tag, used where the document names none. Default `en-US`.
          schema:
            type: string
        - name: strict
          in: query
          description: Answer 422 to an input that has a warning or is not a conforming stand-alone SSML document.
          schema:
            type: boolean
        - name: offsets
          in: query
          description: Unit of every position. Default `utf16`.
          schema:
            type: string
            enum:
              - utf16
              - utf8
              - codepoint
        - name: emoji
          in: query
          description: Leave emoji out (the default) or say their names.
          schema:
            type: string
            enum:
              - drop
              - name
        - name: skip
          in: query
          description: What stays silent. Default `citations` and `reasoning`; a list replaces it.
          schema:
            type: array
            items:
              type: string
              enum:
                - code
                - tables
                - urls
                - citations
                - reasoning
          explode: false
        - name: urls
          in: query
          description: "`host` says a web address without its scheme, `www` or path."
          schema:
            type: string
            enum:
              - full
              - host
        - name: letters
          in: query
          description: Spelled letters as F B I (the default) or F.B.I.; `written` leaves an unmarked initialism as it is.
          schema:
            type: string
            enum:
              - spaced
              - dotted
              - written
        - name: dateOrder
          in: query
          description: How an unmarked numeric date is understood. The wording stays the locale's.
          schema:
            type: string
            enum:
              - mdy
              - dmy
              - ymd
        - name: clock
          in: query
          description: '`"12"` says 14:30 as "two thirty P M". Default `written`.'
          schema:
            type: string
            enum:
              - "12"
              - written
        - name: leave
          in: query
          description: Kinds that stay as written where they are unmarked.
          schema:
            type: array
            items:
              type: string
              enum:
                - abbreviation
                - address
                - cardinal
                - date
                - decimal
                - digits
                - duration
                - electronic
                - fraction
                - letters
                - math
                - measure
                - money
                - ordinal
                - range
                - ratio
                - score
                - symbol
                - telephone
                - time
                - version
          explode: false
        - name: engine
          in: query
          description: Also answer with `speech`, the requests for this engine.
          schema:
            type: string
            enum:
              - polly
              - polly-neural
              - azure
              - google
              - elevenlabs
              - cartesia
              - kokoro
              - piper
              - espeak
              - plain
        - name: voice
          in: query
          description: The engine's voice, where it needs one and the document names none.
          schema:
            type: string
            maxLength: 200
        - name: format
          in: query
          description: What the input is, whatever the content type says.
          schema:
            type: string
            enum:
              - ssml
              - text
              - markdown
        - name: release
          in: query
          description: "`clause` sends a long sentence in parts, for a quick first sound. Default `sentence`."
          schema:
            type: string
            enum:
              - sentence
              - clause
        - name: access_token
          in: query
          description: The API key, for a WebSocket that cannot send headers.
          schema:
            type: string
      responses:
        "101":
          description: The stream is open.
        "400":
          description: A bad request, or markup that cannot be repaired.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              example:
                type: about:blank
                title: Bad Request
                status: 400
                code: malformed-xml
                detail: Found "</speak>" where "</s>" must close the open element.
                line: 1
                column: 15
        "401":
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The page's origin may not open a WebSocket.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "426":
          description: A GET that does not ask for a WebSocket.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: Past the rate limit. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: Overloaded, out of time or shutting down. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    post:
      operationId: normalizeStream
      summary: Normalize a live stream over a chunked POST
      description: The body is the input itself, or one `ClientMessage` a line. Sentences come back before the body ends, so
        read while you write. Once the stream is open, an error is its last message.
      tags:
        - Normalize
      security:
        - {}
        - bearer: []
        - apiKey: []
      parameters:
        - name: lang
          in: query
          description: BCP 47 tag, used where the document names none. Default `en-US`.
          schema:
            type: string
        - name: strict
          in: query
          description: Answer 422 to an input that has a warning or is not a conforming stand-alone SSML document.
          schema:
            type: boolean
        - name: offsets
          in: query
          description: Unit of every position. Default `utf16`.
          schema:
            type: string
            enum:
              - utf16
              - utf8
              - codepoint
        - name: emoji
          in: query
          description: Leave emoji out (the default) or say their names.
          schema:
            type: string
            enum:
              - drop
              - name
        - name: skip
          in: query
          description: What stays silent. Default `citations` and `reasoning`; a list replaces it.
          schema:
            type: array
            items:
              type: string
              enum:
                - code
                - tables
                - urls
                - citations
                - reasoning
          explode: false
        - name: urls
          in: query
          description: "`host` says a web address without its scheme, `www` or path."
          schema:
            type: string
            enum:
              - full
              - host
        - name: letters
          in: query
          description: Spelled letters as F B I (the default) or F.B.I.; `written` leaves an unmarked initialism as it is.
          schema:
            type: string
            enum:
              - spaced
              - dotted
              - written
        - name: dateOrder
          in: query
          description: How an unmarked numeric date is understood. The wording stays the locale's.
          schema:
            type: string
            enum:
              - mdy
              - dmy
              - ymd
        - name: clock
          in: query
          description: '`"12"` says 14:30 as "two thirty P M". Default `written`.'
          schema:
            type: string
            enum:
              - "12"
              - written
        - name: leave
          in: query
          description: Kinds that stay as written where they are unmarked.
          schema:
            type: array
            items:
              type: string
              enum:
                - abbreviation
                - address
                - cardinal
                - date
                - decimal
                - digits
                - duration
                - electronic
                - fraction
                - letters
                - math
                - measure
                - money
                - ordinal
                - range
                - ratio
                - score
                - symbol
                - telephone
                - time
                - version
          explode: false
        - name: engine
          in: query
          description: Also answer with `speech`, the requests for this engine.
          schema:
            type: string
            enum:
              - polly
              - polly-neural
              - azure
              - google
              - elevenlabs
              - cartesia
              - kokoro
              - piper
              - espeak
              - plain
        - name: voice
          in: query
          description: The engine's voice, where it needs one and the document names none.
          schema:
            type: string
            maxLength: 200
        - name: format
          in: query
          description: What the input is, whatever the content type says.
          schema:
            type: string
            enum:
              - ssml
              - text
              - markdown
        - name: release
          in: query
          description: "`clause` sends a long sentence in parts, for a quick first sound. Default `sentence`."
          schema:
            type: string
            enum:
              - sentence
              - clause
        - name: access_token
          in: query
          description: The API key, for a WebSocket that cannot send headers.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/x-ndjson:
            schema:
              type: string
              description: One ClientMessage a line, as JSON.
            x-itemSchema:
              $ref: "#/components/schemas/ClientMessage"
            examples:
              messages:
                value: |
                  {"type":"start","format":"text"}
                  {"type":"text","text":"It costs $6."}
                  {"type":"text","text":"75. Thanks."}
                  {"type":"end"}
          application/ssml+xml:
            schema:
              type: string
            example: <speak>Pay <mark name="m"/>$5.</speak>
          application/xml:
            schema:
              type: string
          text/xml:
            schema:
              type: string
          text/plain:
            schema:
              type: string
            example: Gate 12 opens at 9:05.
          text/markdown:
            schema:
              type: string
            example: Read the **2** notes.
      responses:
        "200":
          description: One `ServerMessage` a line.
          content:
            application/x-ndjson:
              schema:
                type: string
                description: One ServerMessage a line, as JSON.
              x-itemSchema:
                $ref: "#/components/schemas/ServerMessage"
              examples:
                messages:
                  value: |
                    {"type":"sentence","separator":"","text":"It costs six dollars and seventy five cents.","offset":0,"firstToken":0,"tokenCount":4,"paragraph":0,"tokens":[{"kind":"word","text":"It","offset":0,"source":"It","start":0,"end":2},{"kind":"word","text":"costs","offset":3,"source":"costs","start":3,"end":8},{"kind":"money","text":"six dollars and seventy five cents","offset":9,"source":"$6.75","start":9,"end":14},{"kind":"punctuation","text":".","offset":43,"source":".","start":14,"end":15}],"styles":[],"marks":[],"warnings":[]}
                    {"type":"sentence","separator":" ","text":"Thanks.","offset":45,"firstToken":4,"tokenCount":2,"paragraph":0,"tokens":[{"kind":"word","text":"Thanks","offset":45,"source":"Thanks","start":16,"end":22},{"kind":"punctuation","text":".","offset":51,"source":".","start":22,"end":23}],"styles":[],"marks":[],"warnings":[]}
                    {"type":"end","lang":"en-US","styles":[],"marks":[],"warnings":[]}
        "400":
          description: A bad request, or markup that cannot be repaired.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              example:
                type: about:blank
                title: Bad Request
                status: 400
                code: malformed-xml
                detail: Found "</speak>" where "</s>" must close the open element.
                line: 1
                column: 15
        "401":
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: A content type or an encoding that cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: Past the rate limit. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: Overloaded, out of time or shutting down. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /capabilities:
    get:
      operationId: capabilities
      summary: The languages, say-as values and engines
      tags:
        - Service
      security: []
      responses:
        "200":
          description: OK.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Capabilities"
  /health:
    get:
      operationId: health
      summary: Is the process alive?
      tags:
        - Service
      security: []
      responses:
        "200":
          description: OK.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Status"
              example:
                status: ok
  /ready:
    get:
      operationId: ready
      summary: Does it take requests? Not while it drains
      tags:
        - Service
      security: []
      responses:
        "200":
          description: OK.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Status"
              example:
                status: ok
        "503":
          description: Overloaded, out of time or shutting down. See `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /metrics:
    get:
      operationId: metrics
      summary: Metrics for Prometheus
      tags:
        - Service
      security: []
      responses:
        "200":
          description: OK.
          content:
            text/plain:
              schema:
                type: string
  /openapi.yaml:
    get:
      operationId: openapiYaml
      summary: This document as YAML
      tags:
        - Service
      security: []
      responses:
        "200":
          description: OK.
          content:
            application/yaml:
              schema:
                type: string
  /openapi.json:
    get:
      operationId: openapiJson
      summary: This document as JSON
      tags:
        - Service
      security: []
      responses:
        "200":
          description: OK.
          content:
            application/json:
              schema:
                type: object
components:
  schemas:
    Request:
      type: object
      properties:
        ssml:
          description: A document or a fragment, in W3C, vendor or SAPI 5 markup.
          type: string
        text:
          description: Plain text.
          type: string
        markdown:
          description: CommonMark, with GitHub's extensions.
          type: string
        lang:
          description: BCP 47 tag, used where the document names none. Default `en-US`.
          type: string
        strict:
          description: Answer 422 to an input that has a warning or is not a conforming stand-alone SSML document.
          type: boolean
        offsets:
          description: Unit of every position. Default `utf16`.
          type: string
          enum:
            - utf16
            - utf8
            - codepoint
        emoji:
          description: Leave emoji out (the default) or say their names.
          type: string
          enum:
            - drop
            - name
        skip:
          description: What stays silent. Default `citations` and `reasoning`; a list replaces it.
          type: array
          items:
            type: string
            enum:
              - code
              - tables
              - urls
              - citations
              - reasoning
        urls:
          description: "`host` says a web address without its scheme, `www` or path."
          type: string
          enum:
            - full
            - host
        letters:
          description: Spelled letters as F B I (the default) or F.B.I.; `written` leaves an unmarked initialism as it is.
          type: string
          enum:
            - spaced
            - dotted
            - written
        dateOrder:
          description: How an unmarked numeric date is understood. The wording stays the locale's.
          type: string
          enum:
            - mdy
            - dmy
            - ymd
        clock:
          description: '`"12"` says 14:30 as "two thirty P M". Default `written`.'
          type: string
          enum:
            - "12"
            - written
        leave:
          description: Kinds that stay as written where they are unmarked.
          type: array
          items:
            type: string
            enum:
              - abbreviation
              - address
              - cardinal
              - date
              - decimal
              - digits
              - duration
              - electronic
              - fraction
              - letters
              - math
              - measure
              - money
              - ordinal
              - range
              - ratio
              - score
              - symbol
              - telephone
              - time
              - version
        engine:
          description: Also answer with `speech`, the requests for this engine.
          type: string
          enum:
            - polly
            - polly-neural
            - azure
            - google
            - elevenlabs
            - cartesia
            - kokoro
            - piper
            - espeak
            - plain
        voice:
          description: The engine's voice, where it needs one and the document names none.
          type: string
          maxLength: 200
        render:
          description: Also answer with the input as SSML, its words written out.
          type: string
          enum:
            - ssml
        lexicons:
          type: array
          items:
            $ref: "#/components/schemas/Lexicon"
      additionalProperties: false
      oneOf:
        - required:
            - ssml
        - required:
            - text
        - required:
            - markdown
    Lexicon:
      type: object
      properties:
        uri:
          description: The `<lexicon uri>` that this answers. Without it, it applies everywhere.
          type: string
        lang:
          description: Apply it to text in this language only.
          type: string
        pls:
          description: A PLS 1.0 document.
          type: string
        entries:
          type: object
          additionalProperties:
            type: string
          description: Written form to spoken form.
        ignoreCase:
          description: Its written forms match in any letter case.
          type: boolean
        patterns:
          description: They come after all entries, and before the rules.
          type: array
          items:
            type: object
            properties:
              regex:
                type: string
                description: In RE2's syntax, of at most 200 characters. It matches whole words.
              interpretAs:
                description: Read a match as this say-as value does.
                type: string
              format:
                description: The say-as format.
                type: string
              alias:
                description: Read this in place of a match. `$1` is a group, and `$$` a dollar sign.
                type: string
            required:
              - regex
            additionalProperties: false
            oneOf:
              - required:
                  - interpretAs
              - required:
                  - alias
      additionalProperties: false
      oneOf:
        - required:
            - pls
        - required:
            - entries
        - required:
            - patterns
          not:
            anyOf:
              - required:
                  - pls
              - required:
                  - entries
    Answer:
      type: object
      properties:
        text:
          type: string
          description: What the voice should say.
        lang:
          type: string
        tokens:
          type: array
          items:
            $ref: "#/components/schemas/Token"
        sentences:
          type: array
          items:
            $ref: "#/components/schemas/Sentence"
        styles:
          type: array
          items:
            $ref: "#/components/schemas/Style"
        marks:
          type: array
          items:
            $ref: "#/components/schemas/Mark"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
        omittedWarnings:
          description: How many more warnings there were than are listed.
          type: integer
          minimum: 0
        document:
          $ref: "#/components/schemas/Document"
        ssml:
          description: Present with `render`.
          type: string
        speech:
          description: "With `engine`: complete requests for it, each within its size limit."
          type: array
          items:
            type: string
      required:
        - text
        - lang
        - tokens
        - sentences
        - styles
        - marks
        - warnings
    Token:
      type: object
      properties:
        kind:
          type: string
          description: "`word`, `punctuation`, a class such as `date`, or `break`, `audio`, `bleep` or `skipped`. The list is open."
        text:
          type: string
          description: The spoken form.
        offset:
          type: integer
          minimum: 0
          description: Where `text` stands in the answer's text.
        source:
          type: string
          description: Exactly the input from `start` to `end`.
        start:
          type: integer
          minimum: 0
          description: Position in the decoded input, in the unit that `offsets` names.
        end:
          type: integer
          minimum: 0
        style:
          description: Index into `styles`.
          type: integer
          minimum: 0
        phoneme:
          $ref: "#/components/schemas/Phoneme"
        role:
          type: string
        id:
          description: The `xml:id` of a `token` or `w` element.
          type: string
        break:
          $ref: "#/components/schemas/Break"
        audio:
          allOf:
            - $ref: "#/components/schemas/Audio"
            - type: object
              properties:
                fallback:
                  type: object
                  properties:
                    firstToken:
                      type: integer
                      minimum: 0
                    tokenCount:
                      type: integer
                      minimum: 0
                  required:
                    - firstToken
                    - tokenCount
              required:
                - fallback
        intonation:
          type: string
          enum:
            - rising
            - falling
      required:
        - kind
        - text
        - offset
        - source
        - start
        - end
      description: One written thing with its spoken form.
    Sentence:
      type: object
      properties:
        firstToken:
          type: integer
          minimum: 0
        tokenCount:
          type: integer
          minimum: 0
        paragraph:
          type: integer
          minimum: 0
        id:
          description: The `xml:id` of the `s` element.
          type: string
        paragraphId:
          description: The `xml:id` of the `p` element.
          type: string
      required:
        - firstToken
        - tokenCount
        - paragraph
    Mark:
      type: object
      properties:
        name:
          type: string
        token:
          type: integer
          minimum: 0
          description: Index of the next token.
        offset:
          type: integer
          minimum: 0
          description: Where that token starts in the answer's text, or the length of the text.
        start:
          type: integer
          minimum: 0
          description: Position in the decoded input, in the unit that `offsets` names.
        end:
          type: integer
          minimum: 0
      required:
        - name
        - token
        - offset
        - start
        - end
    Warning:
      type: object
      properties:
        code:
          type: string
          description: Such as `content-mismatch` or `repaired-markup`. The list is open.
        message:
          type: string
          description: Names the value at fault and what was done instead.
        start:
          type: integer
          minimum: 0
          description: Position in the decoded input, in the unit that `offsets` names.
        end:
          type: integer
          minimum: 0
        line:
          type: integer
          minimum: 1
        column:
          type: integer
          minimum: 1
          description: Counts code points.
      required:
        - code
        - message
        - start
        - end
        - line
        - column
    Style:
      type: object
      properties:
        lang:
          description: Present where it is not the answer's.
          type: string
        voice:
          $ref: "#/components/schemas/Voice"
        prosody:
          $ref: "#/components/schemas/Prosody"
        emphasis:
          type: string
          enum:
            - strong
            - moderate
            - none
            - reduced
        vendor:
          description: Vendors' elements around the words, outermost first.
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              attributes:
                type: object
                propertyNames:
                  type: string
                additionalProperties:
                  type: string
            required:
              - name
              - attributes
      description: What is in force after inheritance. Equal styles share one entry.
    Voice:
      type: object
      properties:
        name:
          type: array
          items:
            type: string
        gender:
          type: string
          enum:
            - male
            - female
            - neutral
        age:
          type: number
        variant:
          type: number
        languages:
          type: array
          items:
            type: string
        required:
          type: array
          items:
            type: string
        ordering:
          type: array
          items:
            type: string
        onvoicefailure:
          type: string
          enum:
            - priorityselect
            - keepexisting
            - processorchoice
        sapi:
          description: The conditions of a SAPI `voice` tag, as written.
          type: object
          properties:
            required:
              type: string
            optional:
              type: string
    Prosody:
      type: object
      properties:
        pitch:
          $ref: "#/components/schemas/Pitch"
        range:
          $ref: "#/components/schemas/Pitch"
        rate:
          type: object
          properties:
            label:
              type: string
              enum:
                - x-slow
                - slow
                - medium
                - fast
                - x-fast
            multiplier:
              type: number
          description: "`multiplier` times the rate of `label` (else the voice's own)."
        volume:
          type: object
          properties:
            label:
              type: string
              enum:
                - silent
                - x-soft
                - soft
                - medium
                - loud
                - x-loud
            level:
              description: From 0 to 100.
              type: number
            percent:
              type: number
            decibels:
              type: number
            deltaLevel:
              type: number
          description: From `label` or `level` (else the voice's own), change by `percent` and `decibels`, add `deltaLevel`.
        contour:
          description: In order of `position`, a percentage of the time that the content takes.
          type: array
          items:
            type: object
            properties:
              position:
                type: number
              pitch:
                $ref: "#/components/schemas/Pitch"
            required:
              - position
              - pitch
        durationMs:
          type: number
        maxDurationMs:
          description: Polly's `amazon:max-duration`.
          type: number
        group:
          description: A contour or a duration stretches over all the tokens that share this number.
          type: number
      description: Nested `prosody` elements folded into one value.
    Pitch:
      type: object
      properties:
        label:
          type: string
          enum:
            - x-low
            - low
            - medium
            - high
            - x-high
        hertz:
          type: number
        percent:
          type: number
        semitones:
          type: number
        deltaHertz:
          type: number
      description: From `label` or `hertz` (else the voice's own), change by `percent` and `semitones`, add `deltaHertz`.
    Phoneme:
      type: object
      properties:
        ph:
          type: string
        alphabet:
          type: string
        type:
          type: string
          enum:
            - default
            - ruby
      required:
        - ph
    Break:
      type: object
      properties:
        ms:
          type: number
        strength:
          type: string
          enum:
            - none
            - x-weak
            - weak
            - medium
            - strong
            - x-strong
    Audio:
      type: object
      properties:
        src:
          description: Resolved against `xml:base`. It is never fetched.
          type: string
        fetchtimeout:
          description: Milliseconds.
          type: number
        fetchhint:
          type: string
          enum:
            - prefetch
            - safe
        maxage:
          description: Seconds.
          type: number
        maxstale:
          description: Seconds.
          type: number
        clipBegin:
          description: Milliseconds.
          type: number
        clipEnd:
          description: Milliseconds.
          type: number
        repeatCount:
          type: number
        repeatDur:
          description: Milliseconds.
          type: number
        soundLevel:
          description: Decibels.
          type: number
        speed:
          description: Per cent.
          type: number
    Document:
      type: object
      properties:
        version:
          type: string
        base:
          type: string
        startmark:
          type: string
        endmark:
          type: string
        meta:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              httpEquiv:
                type: string
              content:
                type: string
            required:
              - content
        metadata:
          description: The content of each `metadata` element, as written.
          type: array
          items:
            type: string
        lexicons:
          type: array
          items:
            type: object
            properties:
              uri:
                type: string
              id:
                type: string
            required:
              - uri
      description: What the document says about itself.
    Batch:
      anyOf:
        - type: object
          properties:
            items:
              type: array
              items:
                $ref: "#/components/schemas/Request"
          required:
            - items
          additionalProperties: false
        - type: array
          items:
            $ref: "#/components/schemas/Request"
    BatchAnswer:
      type: object
      properties:
        items:
          type: array
          items:
            anyOf:
              - $ref: "#/components/schemas/Answer"
              - $ref: "#/components/schemas/Problem"
          description: In the order of the request. An item that failed has `status`; an answer never does.
      required:
        - items
    ClientMessage:
      oneOf:
        - type: object
          properties:
            type:
              type: string
              const: start
            format:
              description: What the input is, whatever the content type says.
              type: string
              enum:
                - ssml
                - text
                - markdown
            lang:
              description: BCP 47 tag, used where the document names none. Default `en-US`.
              type: string
            strict:
              description: Answer 422 to an input that has a warning or is not a conforming stand-alone SSML document.
              type: boolean
            offsets:
              description: Unit of every position. Default `utf16`.
              type: string
              enum:
                - utf16
                - utf8
                - codepoint
            emoji:
              description: Leave emoji out (the default) or say their names.
              type: string
              enum:
                - drop
                - name
            skip:
              description: What stays silent. Default `citations` and `reasoning`; a list replaces it.
              type: array
              items:
                type: string
                enum:
                  - code
                  - tables
                  - urls
                  - citations
                  - reasoning
            urls:
              description: "`host` says a web address without its scheme, `www` or path."
              type: string
              enum:
                - full
                - host
            letters:
              description: Spelled letters as F B I (the default) or F.B.I.; `written` leaves an unmarked initialism as it is.
              type: string
              enum:
                - spaced
                - dotted
                - written
            dateOrder:
              description: How an unmarked numeric date is understood. The wording stays the locale's.
              type: string
              enum:
                - mdy
                - dmy
                - ymd
            clock:
              description: '`"12"` says 14:30 as "two thirty P M". Default `written`.'
              type: string
              enum:
                - "12"
                - written
            leave:
              description: Kinds that stay as written where they are unmarked.
              type: array
              items:
                type: string
                enum:
                  - abbreviation
                  - address
                  - cardinal
                  - date
                  - decimal
                  - digits
                  - duration
                  - electronic
                  - fraction
                  - letters
                  - math
                  - measure
                  - money
                  - ordinal
                  - range
                  - ratio
                  - score
                  - symbol
                  - telephone
                  - time
                  - version
            engine:
              description: Also answer with `speech`, the requests for this engine.
              type: string
              enum:
                - polly
                - polly-neural
                - azure
                - google
                - elevenlabs
                - cartesia
                - kokoro
                - piper
                - espeak
                - plain
            voice:
              description: The engine's voice, where it needs one and the document names none.
              type: string
              maxLength: 200
            release:
              description: "`clause` sends a long sentence in parts, for a quick first sound. Default `sentence`."
              type: string
              enum:
                - sentence
                - clause
            lexicons:
              type: array
              items:
                $ref: "#/components/schemas/Lexicon"
          required:
            - type
          additionalProperties: false
          description: Optional, and only as the first message. Its options win over the query string's.
        - type: object
          properties:
            type:
              type: string
              const: text
            text:
              type: string
          required:
            - type
            - text
          additionalProperties: false
          description: The next piece of input, cut anywhere.
        - type: object
          properties:
            type:
              type: string
              const: flush
          required:
            - type
          additionalProperties: false
          description: "End the turn: release all that is held back, and go on."
        - type: object
          properties:
            type:
              type: string
              const: cancel
          required:
            - type
          additionalProperties: false
          description: "End the turn: drop what is held back, and go on."
        - type: object
          properties:
            type:
              type: string
              const: end
          required:
            - type
          additionalProperties: false
          description: The input is complete.
    ServerMessage:
      oneOf:
        - type: object
          properties:
            type:
              type: string
              const: sentence
            separator:
              type: string
              description: "What stands between the previous text and this one: white space, after any full stop that it lacked."
            text:
              type: string
            offset:
              type: integer
              minimum: 0
            tokens:
              type: array
              items:
                $ref: "#/components/schemas/Token"
            speech:
              description: "With `engine`: complete requests for it, each within its size limit."
              type: array
              items:
                type: string
            continued:
              description: A later part of the previous sentence, or a pause after it.
              type: boolean
              const: true
            firstToken:
              type: integer
              minimum: 0
            tokenCount:
              type: integer
              minimum: 0
            paragraph:
              type: integer
              minimum: 0
            id:
              description: The `xml:id` of the `s` element.
              type: string
            paragraphId:
              description: The `xml:id` of the `p` element.
              type: string
            styles:
              type: array
              items:
                $ref: "#/components/schemas/Style"
            marks:
              type: array
              items:
                $ref: "#/components/schemas/Mark"
            warnings:
              type: array
              items:
                $ref: "#/components/schemas/Warning"
          required:
            - type
            - separator
            - text
            - offset
            - tokens
            - firstToken
            - tokenCount
            - paragraph
            - styles
            - marks
            - warnings
          description: A sentence that later input cannot change. Positions and indexes count from the start of the stream.
        - type: object
          properties:
            type:
              type: string
              const: notes
            speech:
              description: "With `engine`: requests for the marks that came after the last sentence had gone."
              type: array
              items:
                type: string
            styles:
              type: array
              items:
                $ref: "#/components/schemas/Style"
            marks:
              type: array
              items:
                $ref: "#/components/schemas/Mark"
            warnings:
              type: array
              items:
                $ref: "#/components/schemas/Warning"
          required:
            - type
            - styles
            - marks
            - warnings
          description: Marks and warnings with no sentence to carry them.
        - type: object
          properties:
            type:
              type: string
              const: flushed
          required:
            - type
          description: Everything that a `flush` released has been sent.
        - type: object
          properties:
            type:
              type: string
              const: cancelled
          required:
            - type
          description: Nothing more of the turn that a `cancel` ended will come.
        - type: object
          properties:
            type:
              type: string
              const: end
            lang:
              type: string
            document:
              $ref: "#/components/schemas/Document"
            speech:
              description: "With `engine`: requests for the marks that came after the last sentence had gone."
              type: array
              items:
                type: string
            styles:
              type: array
              items:
                $ref: "#/components/schemas/Style"
            marks:
              type: array
              items:
                $ref: "#/components/schemas/Mark"
            warnings:
              type: array
              items:
                $ref: "#/components/schemas/Warning"
          required:
            - type
            - lang
            - styles
            - marks
            - warnings
          description: The last message of a stream that succeeded.
        - type: object
          properties:
            type:
              type: string
              const: error
            title:
              type: string
            status:
              type: integer
            code:
              type: string
              description: What went wrong, for programs. The list is open.
            detail:
              type: string
              description: What went wrong, for people.
            line:
              type: integer
              minimum: 1
            column:
              type: integer
              minimum: 1
              description: Counts code points.
            warnings:
              description: With `strict`, the findings.
              type: array
              items:
                $ref: "#/components/schemas/Warning"
            omittedWarnings:
              description: How many more warnings there were than are listed.
              type: integer
              minimum: 0
          required:
            - type
            - title
            - status
            - code
            - detail
          description: The last message of a stream that failed.
    Capabilities:
      type: object
      properties:
        languages:
          type: array
          items:
            type: object
            properties:
              tag:
                type: string
              level:
                type: string
                enum:
                  - full
                  - base
              regions:
                type: array
                items:
                  type: string
              classes:
                type: array
                items:
                  type: string
            required:
              - tag
              - level
              - classes
        sayAs:
          type: array
          items:
            type: object
            properties:
              value:
                type: string
              formats:
                type: array
                items:
                  type: string
            required:
              - value
        engines:
          type: array
          items:
            type: string
          description: The values of `engine`.
      required:
        - languages
        - sayAs
        - engines
    Status:
      type: object
      properties:
        status:
          type: string
          const: ok
      required:
        - status
    Problem:
      type: object
      properties:
        type:
          type: string
          const: about:blank
        title:
          type: string
        status:
          type: integer
        code:
          type: string
          description: What went wrong, for programs. The list is open.
        detail:
          type: string
          description: What went wrong, for people.
        line:
          type: integer
          minimum: 1
        column:
          type: integer
          minimum: 1
          description: Counts code points.
        warnings:
          description: With `strict`, the findings.
          type: array
          items:
            $ref: "#/components/schemas/Warning"
        omittedWarnings:
          description: How many more warnings there were than are listed.
          type: integer
          minimum: 0
      required:
        - type
        - title
        - status
        - code
        - detail
      description: An error, as RFC 9457 has it.
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
    apiKey:
      type: apiKey
      in: header
      name: X-API-Key
