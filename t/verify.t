#!/usr/bin/perl
# What a PDF carries, and what verify makes of it.
use v5.36;
use utf8;
use lib 't/lib';
use Documents;
use Digest::SHA qw(sha256_hex);
use Encode qw(encode);
use JSON::PP;
use Keelmark;
use Test::More;

my $SHIP    = spew('ships/судно 1.csv', slurp('fixtures/seiner.csv'));
my $OPTIONS = 'keelmark-options.json';
my $RESULT  = 'keelmark-result.json';
my $PDF     = scratch('report.pdf');
my $printed = keelmark('check', $SHIP, settings(contract_date => '2022-05-14'), '--json', '-o', $PDF)->{out};

sub found($pdf, @options) {
    my $json = keelmark_json('verify', $pdf, @options);
    return join ' ', map { $_ // $json->{err} } @$json{qw(exit outcome inputs results pages)};
}

# As a careful forger would: the digest in the options is changed too.
sub forged($name, $text) {
    my ($old, $new) = map { sha256_hex(encode('UTF-8', $_)) } attachment($PDF, $name), $text;
    return with_attachments($PDF, $name => $text, $OPTIONS => attachment($PDF, $OPTIONS) =~ s/$old/$new/r);
}

is_deeply([attachments($PDF)], [$OPTIONS, $RESULT, 'судно 1.csv'], 'the PDF carries its options, its result and its input');
is(attachment($PDF, 'судно 1.csv'), slurp($SHIP), 'the input is as it was');
is(attachment($PDF, $RESULT), $printed, 'the result is what --json prints');

my $AGREES = '0 agrees agree agree agree';
{
    local $ENV{SOURCE_DATE_EPOCH} = 1900000000;
    is(found($PDF), $AGREES, 'it all agrees, on any later day');
}
run('qpdf', '--linearize', $PDF, scratch('saved.pdf'));
is(found(scratch('saved.pdf')), $AGREES, 'also when another program has saved it');
like(keelmark('verify', $PDF)->{out}, qr/not a signature/, 'it does not pose as a signature');

subtest 'every option goes with the document' => sub {
    my ($particulars, $tables) = split /\n\n/, slurp($SHIP) =~ s/2023-04-17/05\/06\/2022/r, 2;
    my @ship = (spew('a/part.csv', "$particulars\n"), spew('b/part.csv', $tables), qw(--date-order dmy --rules rs-small-fishing));
    spew('own/verdict.md', "Our own words\n");
    spew('own/private.md', "Not for anyone\n");
    my %ways = (
        report => ['check', @ship, '--strict', '--lang', 'ru'],
        own    => ['check', @ship, '--templates', scratch('own')],
        trace  => ['trace', @ship, '--paragraph', '2.2.4'],
        letter => ['letter', @ship, map { ("--$_", "docs/examples/$_.csv") } qw(office decisions)],
    );
    for my $name (sort keys %ways) {
        keelmark(@{ $ways{$name} }, '-o', scratch("way-$name.pdf"));
        is(found(scratch("way-$name.pdf")), $AGREES, $name);
    }
    is_deeply([attachments(scratch('way-own.pdf'))], [$OPTIONS, $RESULT, qw(part-2.csv part.csv verdict.md)], 'only a template in use is attached');
    like(keelmark('verify', scratch('way-own.pdf'))->{out} =~ s/\s+/ /gr, qr/own templates.*verdict\.md/, 'and verify names it');
};

subtest 'what was altered' => sub {
    my $input = slurp($SHIP) =~ s/1\.93,1\.57/1.93,1.58/r;
    is(found(with_attachments($PDF, 'судно 1.csv' => $input)), '1 altered altered unchecked agree', 'an input');
    is(found(forged('судно 1.csv', $input)), '1 altered altered unchecked agree', 'an input and its digest');
    is(found(with_attachments($PDF, 'судно 1.csv' => undef)), '1 altered altered unchecked agree', 'an input that is gone');
    is(found(with_attachments($PDF, 'corrected.csv' => $input)), '1 altered altered agree agree', 'a file that was added');
    my $result = $printed =~ s/"non_compliant"/"compliant"/r;
    is(found(with_attachments($PDF, $RESULT => $result)), '1 altered agree altered agree', 'the result');
    is(found(forged($RESULT, $result)), '1 altered agree altered agree', 'the result and its digest');
    like(found(forged($RESULT, '[]')), qr/^1 altered agree altered/, 'a result that is none');
    like(found(with_attachments($PDF, $OPTIONS => attachment($PDF, $OPTIONS) =~ s/2022-05-14/2022-05-15/r)), qr/^1 altered agree altered/, 'a setting');

    keelmark('check', $SHIP, settings(contract_date => '2022-05-15'), '-o', scratch('passing.pdf'));
    run('qpdf', $PDF, '--pages', scratch('passing.pdf'), 1, '.', '2-z', '--', scratch('swapped.pdf'));
    is(found(scratch('swapped.pdf')), '1 altered agree agree altered', "a page from another ship's report");
    is_deeply(keelmark_json('verify', scratch('swapped.pdf'))->{altered_pages}, [1], 'which is named');
    run('qpdf', $PDF, '--pages', '.', '1-r2', '--', scratch('short.pdf'));
    is_deeply(keelmark_json('verify', scratch('short.pdf'))->{altered_pages}, [page_count($PDF)], 'a page that is gone');
    run('qpdf', '--qdf', $PDF, scratch('plain.pdf'));
    my $painted = spew('painted.pdf', slurp(scratch('plain.pdf'), 1) =~ s/0\.67 0\.11 0\.09 rg/0.11 0.39 0.20 rg/gr, 1);
    is(found($painted), '1 altered agree agree altered', 'red turned to green, with the same text');
    spew('cropping.pdf', slurp(scratch('plain.pdf'), 1) =~ s{/MediaBox}{/CropBox [0 0 595 400] /MediaBox}r, 1);
    run('qpdf', scratch('cropping.pdf'), scratch('cropped.pdf'));
    is(found(scratch('cropped.pdf')), '1 altered agree agree altered', 'a page that is cropped');
};

subtest 'the rules have changed since' => sub {
    my $letter = "rules: rs-small-fishing\nsource: An example\nletter:\n  number: EX-1\n  edition: 2023\n  in_force: 2023-03-01\n"
      . "  clause: [{date: contract_date, from: 2023-03-01}]\n  amendments: [{action: replace, paragraph: 2.3.1}]\n"
      . "provisions:\n  - paragraph: 2.3.1\n    title: GM\n    criteria: [{id: gm, title: GM, actual: gm, at_least: 1.55, unit: m}]\n";
    my @store = ('--store', scratch('later.db'));
    keelmark('check', $SHIP, '-o', scratch('2023.pdf'));
    keelmark('trace', settings(type => 'dock', length => 90, contract_date => '2020-06-01'), '-o', scratch('dock.pdf'));
    is(keelmark('import', spew('letter.yaml', $letter), @store)->{exit}, 0, 'a stricter letter is imported');
    is(found(scratch('2023.pdf'), @store), '1 rules_changed agree differ agree', 'nothing is called altered');
    my $told = keelmark('verify', scratch('2023.pdf'), @store)->{out} =~ s/\s+/ /gr;
    like($told, qr/Verdict then: Complies\. Verdict now: Does not comply/, 'it says what that does to the verdict');
    like($told, qr/EX-1: was absent; now applies.*GM \(Leaving the grounds\): was met.*now not met/, 'and why');
    is(found(scratch('swapped.pdf'), @store), '1 altered agree differ altered', 'an altered page is still found');
    my $dock = keelmark_json('verify', scratch('dock.pdf'), @store);
    ok($dock->{exit} == 0 && $dock->{rules_changed}, 'a ship under other rules agrees, with a note');
};

subtest 'what cannot be verified' => sub {
    for ([$SHIP, 'not a PDF'], [spew('cut.pdf', substr(slurp($PDF, 1), 0, 300), 1), 'cannot read'],
        [with_attachments($PDF, $OPTIONS => undef), 'does not carry'])
    {
        my $refused = keelmark('verify', $_->[0]);
        like("$refused->{exit} $refused->{err}", qr/^2 .*$_->[1].*\nhint: /, $_->[1]);
    }
    local $ENV{PATH} = scratch('nowhere');
    like(keelmark('verify', $PDF)->{err}, qr/hint: .*poppler-utils/, 'without pdfdetach it names the package');
};

done_testing;
