export const HELP: string = `Turns SSML, Markdown and plain text into the words a voice should say.

Usage:
  ssml-normalizer [OPTION]... [FILE]...
  ssml-normalizer serve [--host HOST] [--port PORT]

With no FILE, or where FILE is -, it reads standard input. The words go to
standard output; warnings and errors go to standard error as FILE:LINE:COLUMN.
A JSON input is a request, as POST /normalize takes it; options win over it.

Options:
  -f, --format FORMAT    ssml, text or markdown (default: by the file's
                         extension, else by its content)
  -l, --lang TAG         language where the input names none (default: en-US)
      --strict           fail on any warning, and on SSML that does not conform
      --fail-on-warnings fail on any warning, but allow the vendors' dialects
  -q, --quiet            print warnings and errors only
      --json             print the whole answer, one line of JSON for each input
      --render ssml      print SSML with the words written out
      --engine NAME      print the requests for an engine, each on a new line:
                         polly, polly-neural, azure, google, elevenlabs,
                         cartesia, kokoro, piper, espeak or plain
      --voice NAME       the engine's voice; azure needs one
      --skip LIST        what stays silent, with commas: code, tables, urls,
                         citations, reasoning (default: the last two; '' for
                         nothing)
      --leave LIST       kinds that stay as written, such as money,date
      --urls MODE        full (default) or host
      --letters MODE     spaced (default), dotted or written
      --date-order ORDER how 03/04/05 is understood: mdy, dmy or ymd
      --clock MODE       written (default) or 12
      --emoji MODE       drop (default) or name
      --offsets UNIT     positions in the JSON: utf16 (default), utf8, codepoint
      --lexicon FILE     apply a PLS lexicon, a JSON object of written form to
                         spoken form, or one with entries, ignoreCase and
                         patterns; may be repeated, and the first wins
      --lexicon-dir DIR  where <lexicon uri> is looked for (default: beside the
                         input)
      --encoding NAME    the input's encoding (default: detected)
  -h, --help             print this help
  -v, --version          print the version

serve starts the HTTP service and its playground, on 127.0.0.1:8080 by default.
Its other settings are environment variables.

Exit codes:
  0  every input was normalized
  1  an input was refused: broken markup, or a finding under --strict or
     --fail-on-warnings
  2  a bad option, or a file that cannot be read or written

Examples:
  echo 'Pay $5 by May 3.' | ssml-normalizer
  ssml-normalizer --lang de --json reply.md
  ssml-normalizer --strict --quiet prompts/*.ssml
`;
