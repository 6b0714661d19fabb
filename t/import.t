#!/usr/bin/perl
# From a new letter to a new verdict, and the forms that letters come in.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use Letters;
use Test::More;

my $LETTER = 'fixtures/circular/000-00-0001c';
my $SEINER = 'fixtures/seiner.csv';    # contracted on 17 April 2023; floods at 48° when hauling

sub dry($text, @options) { return keelmark_json('import', '--dry-run', spew('letter.txt', $text), @options) }
sub read_letter(%letter) { return dry(letter_text(%letter))->{documents}[0] }
sub said($document) { return join "\n", map { $_->{message} } @{ $document->{discrepancies} } }
sub fresh_store() { unlink $ENV{KEELMARK_STORE} }

sub amendments($document) {
    return join '; ', map { join ' ', $_->{action}, $_->{paragraph}, $_->{to} // (), $_->{part} ? 'in part' : () }
      @{ $document->{amendments} };
}

subtest 'the manual’s walk' => sub {
    is(check_json($SEINER)->{verdict}, 'compliant', 'the seiner complies before the letter is known');
    my $document = keelmark_json('import', "$LETTER.txt", '--dry-run')->{documents}[0];
    ok(!-e $ENV{KEELMARK_STORE}, 'a dry run makes no store');
    is(amendments($document), 'replaced 2.2.4; inserted 2.2.5; renumbered 2.2.5 2.2.6; replaced 2.3.1', 'the instructions');
    is(said($document), '', 'its cover, table and instructions agree');
    is_deeply($document->{history}[1]{paragraphs}, ['2.2.5', '2.2.6'], 'a wrapped cell is read down its column');
    is($document->{history}[0]{information}, 'Openings must stay dry to a greater heel', 'and so is its neighbour');
    is_deeply([map { $_->{paragraph} } @{ $document->{open} }], [qw(2.2.4 2.2.5 2.3.1)], 'what is left to do');

    keelmark('import', "$LETTER.txt");
    my $result = check_json($SEINER);
    is($result->{verdict}, 'incomplete', 'no old limit passes her');
    is(finding($result, $_)->{status}, 'not_assessed', "$_ is not assessed") for qw(flooding_angle gm paragraph_2.2.5);
    like(finding($result, 'paragraph_2.2.4')->{remedy}, qr/document: 000-00-0001c.*same_as: 2023/, 'the remedy is told');
    is_deeply([@{ finding($result, 'hauling_heel', 'Hauling') }{qw(paragraph status)}], ['2.2.6', 'pass'], 'a renumbering moves the citation');
    is(check_json($SEINER, contract_date => '2023-03-31')->{verdict}, 'compliant', 'a contract of the eve is untouched');

    my $bytes = slurp($ENV{KEELMARK_STORE}, 1);
    is(keelmark_json('import', spew('copy.txt', slurp("$LETTER.txt")))->{documents}[0]{status}, 'unchanged', 'a second import');
    ok($bytes eq slurp($ENV{KEELMARK_STORE}, 1), 'changes not one byte');

    is_deeply(keelmark_json('import', "$LETTER.yaml")->{documents}[0]{open}, [], 'the rule file leaves nothing open');
    $result = check_json($SEINER);
    is($result->{verdict}, 'non_compliant', 'the new limit decides');
    is_deeply([@{ finding($result, 'flooding_angle', 'Hauling') }{qw(actual required status)}], [48, 50, 'fail'], '48° is under 50°');
    is(finding($result, 'gm', 'Departure')->{status}, 'pass', 'a confirmed limit is used again');
    is(finding($result, 'paragraph_2.2.5')->{status}, 'manual', 'a paragraph is set aside');

    like(keelmark('import', '--undo', '000-00-0001c.txt')->{err}, qr/other imports depend/, 'a letter stays while a rule file needs it');
    is(scalar @{ keelmark_json('import', '--undo', '000-00-0001c')->{removed} }, 2, 'its number takes both back');
    is(check_json($SEINER)->{verdict}, 'compliant', 'and the verdict is as it was');
    is_deeply(keelmark_json('search', 'pounds')->{matches}, [], 'its wording is gone too');
    is(keelmark('import', '--undo', '314-26-1733c')->{exit}, 2, 'a shipped letter cannot be taken back');
};

subtest 'a letter written as a rule file' => sub {
    fresh_store();
    keelmark('import', "$LETTER.txt", '--dry-run', '-o', scratch('written.yaml'));
    my $path = edited(scratch('written.yaml'), sub { s/^#(provisions:|  )/$1/mg }, 'written.yaml');
    is(keelmark('import', $path)->{exit}, 0, 'is imported with its list of provisions switched on');
    is(check_json($SEINER)->{verdict}, 'compliant', 'which confirms the old limits');
    edited($path, sub { s/^provisions:.*//ms }, 'written.yaml');
    is(keelmark_json('import', $path)->{documents}[0]{status}, 'replaced', 'an edited file replaces its earlier self');
    is(check_json($SEINER)->{verdict}, 'incomplete', 'so what was cut from it is gone');
    my $hostile = letter_text(items => [['para 2.2.4', 'Para 2.2.4 is deleted.']]) =~ s/An invented change/", to: 9} \\ # '; DROP/r;
    like(dry($hostile)->{documents}[0]{amendments}[0]{summary}, qr/^", to: 9\} \\ # '; DROP/, 'a letter’s text stays text');
};
fresh_store();

for my $case (
    ['Para 2.2.4 is deleted.', 'deleted 2.2.4'],
    ['Paras 2.2.1 — 2.2.3 are deleted.', 'deleted 2.2.1; deleted 2.2.2; deleted 2.2.3'],
    ['Chapter 2.4 shall be deleted.', 'deleted 2.4'],
    ['Para 2.2.3 is deleted. Paras 2.2.4 and 2.2.5 are renumbered 2.2.3 and 2.2.4 accordingly.', 'deleted 2.2.3; renumbered 2.2.4 2.2.3; renumbered 2.2.5 2.2.4'],
    ['Para 2.2.4 is deleted, and para 2.2.5 is renumbered 2.2.4.', 'deleted 2.2.4; renumbered 2.2.5 2.2.4'],
    ['Existing paras 2.2.4 — 2.2.5 and references thereto are renumbered 2.2.6 — 2.2.7 accordingly.', 'renumbered 2.2.4 2.2.6; renumbered 2.2.5 2.2.7'],
    ['Para 2.2.2. The last paragraph is deleted.', 'replaced 2.2.2'],
    ['The second sentence of para 2.2.2 is deleted.', 'replaced 2.2.2'],
    ['Table 2.2.2-1 is deleted.', 'replaced 2.2.2'],
    ['Para 2.2.4 is deleted for decked vessels.', 'replaced 2.2.4'],
    ['In para 2.2.4 the words "para 2.3.1 is deleted" are replaced by "none".', 'replaced 2.2.4'],
    ['Para 1.2.1. The definition "Stores" is deleted.', 'deleted 1.2.1 in part'],
    ['Para 1.2.1. New definition "Pound" is introduced reading as follows:', 'inserted 1.2.1 in part', 'Pound is a pen.'],
    ['New Chapter 2.5 is introduced reading as follows:', 'inserted 2.5', "2.5 WIND\n\n2.5.1 Some wind."],
    ['New paras 2.2.6 and 2.2.7 are introduced reading as follows:', 'inserted 2.2.6; inserted 2.2.7', "2.2.6 One.\n\n2.2.7 Two."],
    ['Chapter 2.2 is supplemented by new para 2.2.6 reading as follows:', 'inserted 2.2.6', '2.2.6 One.'],
    ['Para 2.2.4 is amended to read as follows:', 'replaced 2.2.4', '2.2.4 One.'],
    ['Chapter 2.3 is replaced by the following text:', 'replaced 2.3; replaced 2.3.3', "2.3 HEIGHT\n\n2.3.1 One.\n\n2.3.2 Two.\n\n2.3.3 Three."],
    ['Para 1.8 of Appendix 1 is deleted.', 'deleted A1.1.8'],
    ['Appendix 2 is deleted.', 'deleted A2'],
    ['Para 2.2.4 no longer binds anyone.', 'replaced 2.2.4', undef, qr/not understood, so 2.2.4/],
    ['Para 2.2.3 is deleted. The following paras are renumbered accordingly.', 'replaced 2.2', undef, qr/not understood/],
    ['Para 2.2.4 is replaced by the following text:', 'replaced 2.2.4; replaced 2.2.5', '2.2.5 One.', qr/quotes text numbered 2.2.5/],
    ['Throughout, metres give way to feet.', 'replaced 1; replaced 2; replaced 3; replaced 4', undef, qr/names no paragraph/],
  )
{
    my ($order, $expected, $wording, $remark) = @$case;
    my $document = read_letter(items => [['', $order, $wording]]);
    is(join('; ', sort split /; /, amendments($document)), join('; ', sort split /; /, $expected), $order);
    like(said($document), $remark, '… which is reported') if $remark;
}

my @ITEMS = (items => [['para 2.2.4', 'Para 2.2.4 is replaced by the following text:', '2.2.4 One.']]);
for my $case (
    ['contracted for construction or conversion on or after 1 March 2024', 'contract_date 2024-03-01'],
    ['contracted for construction or conversion after 29.02.2024', 'contract_date 2024-03-01'],
    ['contracted for construction on or after 01.03.2024', 'contract_date 2024-03-01 conversion_date'],
    ['the keels of which are laid on or after 01.03.2024, as well as on ships delivered on or after 01.06.2025', 'keel_date 2024-03-01; delivery_date 2025-06-01'],
    ['contracted for construction or conversion on or after 01.03.2024, except trawlers', ''],
    ['over 20 m in length contracted for construction or conversion on or after 01.03.2024', ''],
    ['contracted for construction or conversion on or after 01.03.2024 and delivered on or after 01.06.2025', ''],
    ['contracted for construction or conversion before 01.03.2024', ''],
    ["contracted for construction or conversion on or after 01.03.2024.\n2. The letter does not apply to trawlers", ''],
    ['in service', ''],
  )
{
    my ($clause, $expected) = @$case;
    my $document = read_letter(@ITEMS, clause => $clause);
    is(join('; ', map { join ' ', @$_{qw(date from)}, @{ $_->{without} } } @{ $document->{clause} }), $expected, "on ships $clause" =~ s/\n/ /r);
    like(said($document), qr/is not understood, so the letter is undetermined/, '… which is reported') unless $expected;
}

subtest 'covers' => sub {
    my %cancels = ('Cancels / ~~amends / adds~~' => 'cancels', 'Cancels / amends / adds' => 'may_cancel', '~~Cancels /~~ amends ~~/ adds~~' => '');
    for my $label (sort keys %cancels) {
        my $document = read_letter(@ITEMS, cancels => "$label Circular Letter No. 314-26-1733c dated 05.04.2022");
        is(join(' ', grep { "@{ $document->{$_} }" eq '314-26-1733c' } qw(cancels may_cancel)), $cancels{$label}, $label);
    }
    my $text = letter_text(@ITEMS) =~ s/Entry-into-force date: \S+\nValid till: -/Entry-into-force date:   Valid till:   Validity period extended till:\n01.03.2024   01.09.2024   01.12.2024/r;
    is_deeply([@{ dry($text)->{documents}[0] }{qw(in_force valid_till)}], ['2024-03-01', '2024-12-01'], 'dates under a row of labels');
    is(amendments(dry("\x{FEFF}" . letter_text(@ITEMS) =~ s/\n/\r\n/gr =~ s/"(2.2.4 One.)"/“$1”/r)->{documents}[0]), 'replaced 2.2.4', 'a file from Windows');
    $text = letter_text(@ITEMS) =~ s/^(.*\t.*)$/'| ' . ($1 =~ s{\t}{ | }gr) . ' |'/gemr;
    is(dry($text)->{documents}[0]{history}[0]{information}, 'An invented change', 'a Markdown table');
    my $document = read_letter(@ITEMS, list => 'paras 2.2.4 and 2.3.1');
    like(said($document), qr/cover lists 2.3.1, but no instruction/, 'a paragraph that only the cover names is reported');
    is(amendments($document), 'replaced 2.2.4; replaced 2.3.1', 'and counts as replaced');
    like(said(read_letter(@ITEMS, number => '314-26-1733c', edition => 2022)), qr/amends 2.2.4, which the facts on file/, 'a copy that says more than the shipped facts');
    $text = letter_text(@ITEMS) . "PART II. HULL\n\n2 Para 2.3.1 is deleted.\n";
    $document = dry($text)->{documents}[0];
    is(amendments($document), 'replaced 2.2.4', 'another Part’s paragraph is not ours');
    like(said($document), qr/other Parts.*2.3.1/, 'and is reported');
};

subtest 'a folder' => sub {
    spew('folder/ours.txt', letter_text(@ITEMS));
    spew('folder/hull.txt', letter_text(@ITEMS, number => '000-00-9002c', part => 'II'));
    is_deeply([map { $_->{status} } @{ keelmark_json('import', scratch('folder'))->{documents} }], ['skipped', 'added'], 'a letter to another Part is left out');
    is(keelmark('import', scratch('folder/hull.txt'))->{exit}, 2, 'and is refused where it is the only one');
    fresh_store();
};

subtest 'what is refused' => sub {
    for my $case ([$SEINER, qr/no circular letter/], [spew('empty.txt', ''), qr/no circular letter/],
        [spew('bytes.txt', "CIRCULAR LETTER \xff", 1), qr/UTF-8/], [spew('broken.pdf', '%PDF-1.4 and no more'), qr/pdftotext/],
        [spew('undated.txt', 'CIRCULAR LETTER No. 000-00-9001c'), qr/comes into force cannot be found/],
        [spew('stray.yaml', "rules: rs-small-fishing\nsource: x\ndocument: 1999\nprovisions: [{paragraph: 1.1, same_as: 2023}]"), qr/no edition or letter '1999'/])
    {
        my $result = keelmark('import', "$LETTER.txt", $case->[0]);
        ok($result->{exit} == 2 && $result->{err} =~ $case->[1] && $result->{err} =~ /^hint: /m, "$case->[1]") or diag $result->{err};
    }
    is_deeply(keelmark_json('import', '--list')->{imports}, [], 'the sound file beside each was not imported');
    my $scan = spew('scan.pdf', "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n"
          . "3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]>>endobj\ntrailer<</Root 1 0 R>>\n");
    like(keelmark('import', $scan)->{err}, qr/looks like a scan/, 'a PDF with no text');
    local $ENV{PATH} = scratch('nowhere');
    like(keelmark('import', $scan)->{err}, qr/pdftotext.*poppler-utils/s, 'a machine without pdftotext');
};

subtest 'the list is checked up to a date' => sub {
    my @ship = ('trace', settings(type => 'cargo', length => 90, contract_date => '2025-06-01'));
    ok(keelmark_json(@ship)->{provisional}, 'a contract past the known history is provisional');
    keelmark('import', '--checked-to', '2025-05-31', '--rules', 'rs-sea-going');
    ok(keelmark_json(@ship)->{provisional}, 'a check up to its eve is not enough');
    keelmark('import', '--checked-to', '2025-06-01', '--rules', 'rs-sea-going');
    ok(!keelmark_json(@ship)->{provisional}, 'one up to its day is');
    like(keelmark('import', '--checked-to', '2026-01-02', '--rules', 'rs-sea-going')->{err}, qr/in the future/, 'tomorrow cannot have been checked');
    like(keelmark('import', '--checked-to', '2025-01-02', '--rules', 'rs-none')->{err}, qr/no rules 'rs-none'/, 'nor can unknown rules');
};

done_testing;
