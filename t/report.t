#!/usr/bin/perl
# The stability report as a PDF.
use v5.36;
use utf8;
use lib 't/lib';
use Digest::SHA qw(sha256_hex);
use Keelmark;
use Test::More;

my $SEINER = 'fixtures/seiner.csv';

sub report($name, @arguments) {
    my $path = scratch("$name.pdf");
    return ($path, keelmark('check', @arguments, '-o', $path));
}

my ($failing) = report('failing', $SEINER, settings(contract_date => '2022-05-14'));
my ($passing) = report('passing', $SEINER, settings(contract_date => '2022-05-15'));

for my $pdf ($failing, $passing) {
    my $checked = run('qpdf', '--check', $pdf);
    is("$checked->{exit}$checked->{err}", '0', 'qpdf finds nothing wrong');
    is(run('pdftoppm', '-r', 20, $pdf, scratch('page'))->{err}, '', 'every page is drawn without complaint');
}

my $first = pdf_text($failing, '-l', 1);
like($first, qr/\Q$_\E/, "page one says '$_'")
  for 'Example seiner', 'Does not comply', '2022 edition', '314-26-1733c', 'is before 15 May 2022', '2.2.2', 'Why it is provisional';

my $text = pdf_text($passing);
like($text, qr/2\.2\.4 Flooding angle.{0,60}Renumbered by circular letter 314-26-1733c, in force 15 May 2022/, 'a finding cites its amendment');
like($text, qr/\Q$_\E/, "the report has '$_'") for 'Criteria by loading condition', 'Heeling lever', 'Flooding at 48°', 'Inclining test', 'natural cubic spline';
like($text =~ s/ //gr, qr/${\ sha256_hex(slurp($SEINER, 1))}/, 'it gives the SHA-256 of the input');
unlike($text, qr/approv/i, 'it does not call itself an approval');

my $info = run('pdfinfo', $passing)->{out};
my ($pages) = $info =~ /^Pages:\s+(\d+)/m;
like($info, qr/\(A4\)/, 'the pages are A4');
is_deeply([$text =~ /page (\d+) of $pages/g], [1 .. $pages], 'each page has its number and the total');
like(run(qw(qpdf --json --json-key=outlines), $passing)->{out}, qr/"title": "6\. Hauling"/, 'a condition has a bookmark');
unlike(run('pdffonts', $passing)->{out}, qr/ no /, 'every font is embedded, cut down and searchable');
cmp_ok(-s $passing, '<', 150_000, 'six conditions take under 150 KB');

my ($again) = report('again', $SEINER, settings(contract_date => '2022-05-15'));
ok(slurp($again, 1) eq slurp($passing, 1), 'the same input and SOURCE_DATE_EPOCH give the same bytes');

subtest "a ship's name stays text" => sub {
    for my $name ('Ёрш «Йошкар-Ола» №5', 'Ærø Þórður Ğ Việt Σ', '**a** [b](c) ![](page:break) | <i> &amp; {{x}} \\ `d` #', '1. - + =') {
        my ($pdf, $result) = report('name', $SEINER, settings(name => $name));
        like(pdf_text($pdf, '-f', 2, '-l', 2), qr/\Q$name\E/, $name);
        is($result->{err}, '', 'with no warning');
    }
    my ($pdf, $result) = report('glyph', $SEINER, settings(name => "A中B \x{1D400}"));
    like(pdf_text($pdf), qr/A\[U\+4E2D\]B A/, 'a character with no glyph is shown by number, or as its plain twin');
    like($result->{err}, qr/warning: .*U\+4E2D/, 'and gets a warning');
};

subtest 'long text' => sub {
    my $word = 'W' x 150;
    my ($pdf) = report('long', edited($SEINER, sub { s/Departure/$word/g }), settings(name => $word));
    my @right = run(qw(pdftotext -bbox), $pdf, '-')->{out} =~ /xMax="([\d.]+)"/g;
    is(scalar(grep { $_ > 560 } @right), 0, 'a long word stays inside the margins');
    like(pdf_text($pdf, '-l', 1) =~ s/ //gr, qr/$word/, 'and is all there');

    my $levers = join '', map { "C$_,0,0\nC$_,30,0.$_\n" } 10 .. 69;
    my $rows   = join '', map { "C$_,$_\n" } 10 .. 69;
    ($pdf) = report('many', spew('many.csv', "condition,flooding_angle\n$rows\ncondition,heel,gz\n$levers"),
        settings(type => 'fishing', length => 18, contract_date => '2023-03-01'));
    my @pages = grep { /Area under the curve up to 40°, m/ } split /\f/, run(qw(pdftotext -raw), $pdf, '-')->{out};
    cmp_ok(scalar @pages, '>', 2, 'the matrix of 60 conditions takes several pages');
    is(scalar(grep { !/Criterion/ } @pages), 0, 'and each of them has its header');
};

subtest 'nothing is half written' => sub {
    my $path = spew('out/kept.pdf', 'an earlier report');
    is(keelmark('check', spew('bad.csv', "length,abc\n"), '-o', $path)->{exit}, 2, 'bad input is refused');
    my $full = run('sh', '-c', 'ulimit -f 8; exec "$@"', 'sh', $PROGRAM, 'check', $SEINER, '-o', $path);
    is($full->{exit}, 2, 'so is a disk that fills');
    is($full->{out}, '', 'with no word of success');
    is(slurp($path), 'an earlier report', 'and the earlier file is as it was');
    opendir my $folder, scratch('out') or die $!;
    is_deeply([grep { !/^\.\.?$/ } readdir $folder], ['kept.pdf'], 'with nothing left beside it');

    my $input = spew('input.csv', slurp($SEINER));
    is(keelmark('check', $input, '-o', $input)->{exit}, 2, 'the report may not replace its input');
    is(slurp($input), slurp($SEINER), 'which is as it was');
};

done_testing;
