#!/usr/bin/perl
# The shipyard's approval package.
use v5.36;
use utf8;
use lib 't/lib';
use Documents;
use File::Find;
use JSON::PP;
use Keelmark;
use Test::More;

my $SEINER = 'fixtures/seiner.csv';
my $FOLDER = scratch('yard/package');
my $PLAN   = spew('yard/plan.pdf', "\x00\xFF not read", 1);

sub files_in($folder) {
    my @files;
    find({ wanted => sub { push @files, substr $_, length($folder) + 1 if -f }, no_chdir => 1 }, $folder);
    return [sort @files];
}

my $made = keelmark_json('package', $SEINER, '-o', $FOLDER, '--attach', "deck_plan=$PLAN", '--attach', spew('other/plan.pdf', 'second'));
is($made->{exit}, 0, 'the exit code is the verdict');
my @files = qw(SHA256SUMS attachments/plan-2.pdf attachments/plan.pdf findings.csv findings.json inputs/seiner.csv package.pdf);
is_deeply(files_in($FOLDER), \@files, 'the folder has each file, and two of one name are both kept');
ok(slurp("$FOLDER/inputs/seiner.csv", 1) eq slurp($SEINER, 1), 'the input is byte for byte');
ok(slurp("$FOLDER/attachments/plan.pdf", 1) eq slurp($PLAN, 1), "so is the yard's file");
my $sums = run('sh', '-c', 'cd "$1" && sha256sum --strict -c SHA256SUMS', 'sh', $FOLDER);
is("$sums->{exit} " . (() = $sums->{out} =~ /: OK/g), '0 6', 'sha256sum accepts all six');
is(slurp("$FOLDER/findings.json"), $made->{out}, 'the JSON is what --json prints');
is(scalar(() = slurp("$FOLDER/findings.csv") =~ /\r\n/g), 1 + @{ $made->{findings} }, 'the CSV has a row for each finding');
is(keelmark('verify', "$FOLDER/package.pdf")->{exit}, 0, 'the PDF verifies');

subtest 'the PDF' => sub {
    my $pdf = "$FOLDER/package.pdf";
    is(run('qpdf', '--check', $pdf)->{exit}, 0, 'qpdf finds nothing wrong');
    my $contents = pdf_text($pdf, '-f', 2, '-l', 2);
    my $outlines = run(qw(qpdf --json --json-key=outlines), $pdf)->{out};
    for my $part ('Statement of applicable rules', 'Stability report', 'Annex B. Left to the surveyor', 'Checklist of documents') {
        my ($page) = $contents =~ /\Q$part\E (\d+)/;
        like(pdf_text($pdf, '-f', $page, '-l', $page), qr/\Q$part\E/, "'$part' is on the page that the contents give");
        like($outlines, qr/"title": "\Q$part\E"/, 'and has a bookmark');
    }
    my $cover = pdf_text($pdf, '-l', 1);
    like($cover, qr/Still missing before submission.*Not enclosed: Cross curves/, 'the cover says what is missing');
    unlike($cover, qr/Deck plans/, 'and not what is enclosed');
};

subtest 'the checklist' => sub {
    my @all = map { ('--attach', "$_->{id}=$PLAN") } @{ $made->{package}{missing} }, { id => 'deck_plan' };
    ok(!$made->{package}{ready}, 'a package that lacks a document is not ready');
    ok(keelmark_json('package', $SEINER, @all)->{package}{ready}, 'with them all it is');
    ok(!keelmark_json('package', $SEINER, @all, settings(contract_date => '2022-05-14'))->{package}{ready}, 'unless the ship fails');
    like(keelmark('package', $SEINER, '--attach', "dek_plan=$PLAN")->{err}, qr/no item 'dek_plan'\nhint: .*deck_plan/, 'a mistyped item is refused');
    keelmark('package', $SEINER, settings(contract_date => '2022-06-01'), '-o', scratch('2022.pdf'));
    like(pdf_text(scratch('2022.pdf')), qr/list of this ship’s own edition is not on file/, "another edition's list is marked so");
    spew('own/checklist-rs-small-fishing.yaml', "source: ours\nedition: 2023\ndocuments:\n  - {id: lines, paragraph: 1.1, title: Lines plan}\n");
    my $own = keelmark_json('package', $SEINER, '--templates', scratch('own'), '-o', scratch('own.pdf'));
    is_deeply([map { $_->{title} } @{ $own->{package}{missing} }], ['Lines plan'], "the user's own list replaces it");
    is(keelmark('verify', scratch('own.pdf'))->{exit}, 0, 'and goes with the PDF');
};

subtest 'text stays text in the CSV' => sub {
    my @names = ('=1+1', '+SUM(A1)', '-2+3', '@cmd', 'a "b", c');
    keelmark('package', ship_with('formulas.csv', map { $_ => 0.4 } @names), '-o', scratch('formulas'));
    my $cells = run('python3', '-c', 'import csv, json, sys; print(json.dumps(list(csv.DictReader(open(sys.argv[1], encoding="utf-8-sig")))))',
        scratch('formulas/findings.csv'));
    my @rows = grep { $_->{id} eq 'gm' } @{ JSON::PP->new->decode($cells->{out}) };
    is_deeply([map { $_->{condition} } @rows], [(map { "'$_" } @names[0 .. 3]), $names[4]], 'a formula gets an apostrophe');
    is($rows[0]{margin}, '-0.1', 'and a negative number stays a number');
};

subtest 'nothing is lost or half written' => sub {
    my $before = slurp("$FOLDER/SHA256SUMS");
    my @again  = ('package', $SEINER, '-o', $FOLDER);
    like(keelmark(@again)->{err}, qr/earlier package.*\nhint: .*--force/, 'an earlier package is not replaced unasked');
    is(keelmark(@again, '--force', '--attach', scratch('absent'))->{exit}, 2, 'a missing attachment is refused');
    my $full = run('sh', '-c', 'ulimit -f 8; exec "$@"', 'sh', $PROGRAM, @again, '--force');
    is("$full->{exit}$full->{out}", '2', 'so is a disk that fills');
    is(slurp("$FOLDER/SHA256SUMS"), $before, 'the earlier package is as it was');
    is_deeply(files_in(scratch('yard')), [(map { "package/$_" } @files), 'plan.pdf'], 'with nothing beside it');
    spew('yard/package/inputs/notes.txt', 'mine');
    is(keelmark(@again, '--force')->{exit}, 2, "--force does not remove a file of the user's");
    unlink "$FOLDER/inputs/notes.txt";
    is(keelmark('package', $SEINER, '-o', "$FOLDER/", '--force')->{exit}, 0, 'it replaces an untouched package');
    ok(!-e "$FOLDER/attachments", 'and leaves nothing of it');
    mkdir scratch('empty');
    is(keelmark('package', $SEINER, '-o', scratch('empty'))->{exit}, 0, 'an empty folder is filled');
};

done_testing;
