#!/usr/bin/perl
# A faulty rule file is refused with its file and line.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use Test::More;

my $SOUND = spew('sound.yaml', <<'YAML');
rules: rs-small-fishing
source: An invented example
document: 2023
provisions:
  - paragraph: 9.1
    title: Example
    criteria:
      - id: example
        title: Example
        actual: gm
        at_least: 0.5
YAML

sub build($path) {
    return run($PROGRAM =~ s{[^/]*$}{mkstore}r, scratch('built.db'), glob('editions/{inputs,rs-small-fishing}/*.yaml'), $path);
}

is(build($SOUND)->{exit}, 0, 'the sound file is taken');
unlink scratch('built.db');

for (
    ['an unknown key',         11, qr/'atleast' is not a key/,     sub { s/at_least/atleast/ }],
    ['a key given twice',      12, qr/given twice/,                sub { $_ .= "        actual: kg\n" }],
    ['two limits',             12, qr/does not go with/,           sub { $_ .= "        at_most: 2\n" }],
    ['no limit',               8,  qr/has no limit/,               sub { s/ *at_least.*\n// }],
    ['no source',              1,  qr/'source' is missing/,        sub { s/source.*\n// }],
    ['a bad paragraph',        5,  qr/cannot be '9\.x'/,           sub { s/9\.1/9.x/ }],
    ['a criterion outside',    12, qr/not inside 9\.1/,            sub { $_ .= "        paragraph: 9.2\n" }],
    ['a misspelt input',       10, qr/'gn' is neither/,            sub { s/actual: gm/actual: gn/ }],
    ['a misspelt word',        12, qr/'haulin'.* is neither/,      sub { $_ .= "        applies: role = 'haulin'\n" }],
    ['an unknown function',    10, qr/'random' is not a known/,    sub { s/actual: gm/actual: random()/ }],
    ['a query',                10, qr/formula is faulty/,          sub { s/actual: gm/actual: (SELECT 1)/ }],
    ['a second statement',     10, qr/';' is not expected/,        sub { s/actual: gm/actual: 1; 2/ }],
    ['a decimal comma',        11, qr/',' is not expected/,        sub { s/0\.5/0,5/ }],
    ['an unknown reading',     8,  qr/no reading 'mine'/,          sub { $_ .= "        readings: [mine]\n" }],
    ['an unknown edition',     5,  qr/no edition or letter '1999'/, sub { s/2023/1999/ }],
    ['an alias',               9,  qr/no aliases/,                 sub { s/title: Example/title: &a Example/; s/title: Example/title: *a/ }],
    ['a tab',                  6,  qr/not valid YAML/,             sub { s/    title/\ttitle/ }],
  )
{
    my ($fault, $line, $message, $edit) = @$_;
    my $result = build(edited($SOUND, $edit, 'faulty.yaml'));
    is($result->{exit}, 2, "$fault is refused");
    like($result->{err}, qr/faulty\.yaml:$line: .*$message.*\nhint: /, 'with its line, cause and remedy');
}
ok(!-e scratch('built.db'), 'no store is written from a faulty file');

done_testing;
