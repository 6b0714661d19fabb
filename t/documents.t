#!/usr/bin/perl
# What holds for every document: both languages, HTML, templates, fonts and layout.
use v5.36;
use utf8;
use lib 't/lib';
use Documents;
use Keelmark;
use MIME::Base64;
use Test::More;

my $SEINER   = 'fixtures/seiner.csv';
my @COMMANDS = qw(check letter package trace);

sub made($command, $ending, @arguments) {
    my $path = scratch("$command.$ending");
    unlink $path;
    my $result = keelmark($command, @arguments, '-o', $path);
    die "$command @arguments: $result->{err}" if $result->{exit} == 2;
    return $path;
}

subtest 'nothing is clipped or overlaps' => sub {
    my $long  = 'with a very long name that goes on ' x 4 . 'W' x 40;
    my %ships = (
        'a failing ship' => [$SEINER, settings(contract_date => '2022-05-14')],
        'a dock'         => [spew('dock.csv', "condition,role,displacement,gm,windage_area,windage_lever\nLifted,supporting,9000,1.1,2500,12\n"),
            settings(type => 'dock', length => 120, wind_area => 4, contract_date => '2020-06-01')],
        'long names' => [ship_with('long.csv', map { ("Condition $_ $long" => 0.3 + $_ / 20) } 1 .. 8), settings(name => "Ship $long")],
    );
    for my $ship (sort keys %ships) {
        for my $language (qw(en ru)) {
            is_deeply([map { @{ layout_faults(made($_, 'pdf', @{ $ships{$ship} }, '--lang', $language)) } } @COMMANDS],
                [], "$ship, in $language");
        }
    }
    my @pages = split /\f/, run(qw(pdftotext -raw), made('check', 'pdf', $SEINER), '-')->{out};
    my @plots = grep { /Righting lever, m/ } @pages;
    ok(@plots && !grep({ !/^\d\. .*Righting lever, m.*Corrected metacentric height/ms } @plots), "a condition's heading, plot and table share a page");
};

subtest 'Russian' => sub {
    for my $command (@COMMANDS) {
        my $text = pdf_text(made($command, 'pdf', $SEINER, '--lang', 'ru', settings(contract_date => '2022-05-14')));
        like($text, qr/14\.05\.2022/, "$command has dotted dates");
        like($text, qr/21,4 м/, 'and decimal commas');
        my @english = grep { !/Example|Arrival|with|full|catch|Leaving|the grounds/ } $text =~ /\b([A-Z]?[a-z]{3,} [a-z]{3,})\b/g;
        is_deeply(\@english, [], "and no English but the ship's own");
    }
    like(pdf_text(made('letter', 'pdf', $SEINER, '--lang', 'ru')), qr/Проект заключения.*согласовано/, "the conclusion is the Register's term");
};

subtest 'the trace' => sub {
    my @ship = settings(type => 'cargo', length => 90, contract_date => '2020-06-01', delivery_date => '2021-10-01');
    my $text = pdf_text(made('trace', 'pdf', @ship));
    like($text, qr/\Q$_\E/, "it has '$_'")
      for 'Edition 2020 governs', 'Circular letter 314-26-1611c applies', 'Deciding date 1 October 2021, the delivery date',
      'Clause It applies where the contract date', '1.4.6.3 Replaced';
    my ($svg) = map { decode_base64($_) } slurp(made('trace', 'html', @ship)) =~ /base64,([^"]+)/;
    my %x = reverse $svg =~ /<text x="([\d.]+)"[^>]*>(\d{4})</g;
    my ($contract) = $svg =~ /<polyline points="([\d.]+),[^"]*" stroke="#AB1D17"/;
    near($contract, $x{2020} + ($x{2021} - $x{2020}) * 152 / 366, 0.3, '1 June stands 152 days into its year');
};

subtest 'HTML' => sub {
    my $name = '<script>alert(1)</script> "a" & {{b}} **c**';
    my $ship = ship_with('markup.csv', $name => 0.4);
    for my $command (@COMMANDS) {
        my $html = slurp(made($command, 'html', $ship, settings(name => $name)));
        like($html, qr/\Q&lt;script&gt;alert(1)&lt;\/script&gt; &quot;a&quot; &amp; {{b}} **c**\E/, "$command keeps a name as text");
        unlike($html, qr/<script|<link| style=|(?:src|href)="(?!data:|#)/, 'with no script, and nothing from outside');
        my @open;
        my $nested = !grep { m{^/(.*)} ? pop(@open) ne $1 : !push @open, $_ }
          grep { !/^(?:br|hr|img|meta)$/ } $html =~ m{<(/?[a-z]\w*)}g;
        ok($nested && !@open, 'and every element closed');
    }
    my @plots = map { decode_base64($_) } slurp(made('check', 'html', $SEINER)) =~ m{data:image/svg\+xml;base64,([^"]+)}g;
    is(scalar @plots, 6, 'each condition has an SVG plot');
    is(run('python3', '-c', 'import sys, xml.dom.minidom as x; x.parse(sys.argv[1])', spew('plot.svg', $plots[5], 1))->{exit}, 0, 'which is well-formed');
    my $package = slurp(made('package', 'html', $SEINER));
    my @targets = $package =~ /href="#(\w+)"/g;
    ok(@targets && !grep({ $package !~ /id="$_"/ } @targets), 'the contents link to their headings');
};

subtest "the surveyor's text stays text" => sub {
    my $text = '![](page:break) **a** | {{ship.name}} <b> [x](y) # 1.';
    my $pdf  = made('letter', 'pdf', $SEINER, '--office', spew('office.csv', "signatory,$text\n"),
        '--decisions', spew('decisions.csv', "item,decision,text\n,comment,$text\n1.4.4,accept,$text\n"));
    is(scalar(() = pdf_text($pdf) =~ /\Q$text\E/g), 3, 'in a comment, a decision and the signature');
};

subtest 'templates' => sub {
    my $folder = scratch('templates');
    is(keelmark('templates', $folder)->{exit}, 0, 'they are copied out');
    is(keelmark('templates', $folder)->{exit}, 2, 'but never over a copy');
    for my $command (qw(letter package)) {
        my $built_in = slurp(made($command, 'pdf', $SEINER), 1);
        ok(slurp(made($command, 'pdf', $SEINER, '--templates', $folder), 1) eq $built_in, "unchanged, they give the same $command");
    }
    edited("$folder/ru/letter.md", sub { s/Проект заключения/Наш вывод/ }, 'templates/ru/letter.md');
    like(pdf_text(made('letter', 'pdf', $SEINER, '--templates', $folder, '--lang', 'ru')), qr/Наш вывод/, 'a change shows');
    spew('bare/report.md', '');
    is(page_count(made('check', 'pdf', $SEINER, '--templates', scratch('bare'))), 1, 'an empty template gives one page');
    for my $fault ('{{no_such}}', '{{#conditions}}', '{{ship.name | shout}}', '{{>absent.md}}', '![](figure:curve/99)',
        '![](page:brake)', '| a |' x 17 . "\n" . '|---' x 17 . "|\n" . '| b ' x 17 . '|')
    {
        spew('faulty/verdict.md', "One {{verdict}}\n{{#ship}}\nthree\n{{/ship}}\n\n$fault\n");
        my $refused = keelmark('check', $SEINER, '--templates', scratch('faulty'), '-o', scratch('faulty.html'));
        like("$refused->{exit} $refused->{err}", qr{^2 .*faulty/verdict\.md:6: }, substr($fault, 0, 22) . ' is refused with its file and line');
    }
};

subtest 'a further font' => sub {
    my $font = ($ENV{FONT_FOLDER} // '/usr/share/fonts/truetype') . '/dejavu/DejaVuSans.ttf';
    my @ship = ($SEINER, settings(name => 'ᐃᓄᒃ'));
    like(pdf_text(made('letter', 'pdf', @ship)), qr/\[U\+1403\]/, 'without it, syllabics have no glyph');
    my $pdf = made('letter', 'pdf', @ship, '--font', $font);
    like(pdf_text($pdf), qr/ᐃᓄᒃ/, 'with it they are set');
    is(keelmark('verify', $pdf)->{exit}, 0, 'and the PDF verifies without the font file');
    like(keelmark('check', @ship, '--font', $SEINER, '-o', scratch('x.pdf'))->{err}, qr/seiner\.csv: the font cannot be read/, 'a file that is no font is refused');
};

done_testing;
