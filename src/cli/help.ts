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
  -q, --quiet            print warnings and errors only
      --json             print the whole answer, one line of JSON for each input
      --render ssml      print SSML with the words written out
      --emoji MODE       drop (default) or name
      --offsets UNIT     positions in the JSON: utf16 (default), utf8, codepoint
      --lexicon FILE     apply a PLS lexicon, or a JSON object of written form
                         to spoken form; may be repeated, and the first wins
      --lexicon-dir DIR  where <lexicon uri> is looked for (default: beside the
                         input)
      --encoding NAME    the input's encoding (default: detected)
  -h, --help             print this help
  -v, --version          print the version

serve starts the HTTP service and its playground, on 127.0.0.1:8080 by default.
Its other settings are environment variables.

Exit codes:
  0  every input was normalized
  1  an input was refused: broken markup, or a finding under --strict
  2  a bad option, or a file that cannot be read or written

Examples:
  echo 'Pay $5 by May 3.' | ssml-normalizer
  ssml-normalizer --lang de --json reply.md
  ssml-normalizer --strict --quiet prompts/*.ssml
`;
