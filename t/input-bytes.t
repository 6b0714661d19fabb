#!/usr/bin/perl
# One calculation, saved in every encoding and dialect.
use v5.36;
use utf8;
use lib 't/lib';
use Encode qw(encode);
use Input;
use Keelmark;
use Test::More;

my $clean = <<'END';
name,Example
type,fishing
length,21.4

condition,role,displacement,gm
Full load,departure,1175.5,1.572
Ballast,other,980,0.74

heel,Full load,Ballast
0,0,0
12.5,0.279,0.15
30,1.066,0.386
60,0.165,-0.04
END
reads_as($clean, $clean, 'a clean file is printed as it is');

my @rows = map { [split /,/] } split /\n/, $clean;

sub saved(%way) {
    my $text = '';
    for my $row (@rows) {
        my @cells = map { $way{comma} ? s/(\d)\.(\d)/$1,$2/r : $_ } @$row;
        push @cells, '' while $way{square} && @cells < 6;
        unshift @cells, '' if $way{indent};
        @cells = map { $way{quote} || index($_, $way{separator}) >= 0 ? qq("$_") : $_ } @cells;
        $text .= join($way{separator}, @cells) . $way{end};
    }
    return $text;
}

for my $separator (',', ';', "\t", '|') {
    for my $end ("\n", "\r\n", "\r") {
        for my $comma (0, 1) {
            for my $extra (qw(plain quote square indent)) {
                my $name = "'$separator', '$end', $extra" =~ s/\t/\\t/r =~ s/\r/\\r/r =~ s/\n/\\n/r;
                reads_as(saved(separator => $separator, end => $end, comma => $comma, $extra => 1),
                    $clean, $name . ($comma ? ', decimal commas' : ''));
            }
        }
    }
}

for my $encoding (qw(UTF-8 UTF-16LE UTF-16BE UTF-32LE)) {
    reads_as(\encode($encoding, "\x{FEFF}$clean"), $clean, "$encoding with a mark");
}
reads_as(\encode($_, $clean), $clean, "$_ with no mark") for qw(UTF-16LE UTF-16BE);
reads_as(\encode('cp1251', "Название;Ёрш №2\nДлина, м;18,5\n"), "name,Ёрш №2\nlength,18.5\n", 'Windows-1251');
reads_as(\encode('cp1252', "flooding_angle,45°\n"), "flooding_angle,45\n", 'a degree sign needs no guess');
my $western = \encode('cp1252', "name,Sæbjørn\n");
is(understood($western)->{out}, "name,Sæbjørn\n", 'Windows-1252');
warned($western, qr/Windows-1252.*Sæbjørn/, 'a guessed code page is shown with its result');
is(understood(\encode('cp1251', "name,Заря\n"))->{out}, "name,Заря\n", 'one Russian word is enough to tell');
refused(\(encode('UTF-8', "name,Заря\nnumber,") . "\xE9\n"), qr/in.csv:2: the line is not UTF-8/, 'a stray byte in UTF-8');
refused(\"name,A\nlength,1\0008\n", qr/in.csv:2: .*NUL/, 'a NUL');
refused(\"\xFF\xFEn\0\0\xD8a\0", qr/UTF-16LE/, 'broken UTF-16');
reads_as("name,Mu\x{308}ller\x{A0}\x{200B}II\n", "name,Müller II\n", 'accents are composed, and unseen characters go');

reads_as("sep=;\n" . saved(separator => ';', end => "\n"), $clean, 'a sep= line');
refused("sep=;\nlength;x\n", qr/in.csv:2: /, 'which counts as a line');
reads_as($clean =~ s/,/, /gr, $clean, 'a space after each comma');
reads_as($clean =~ s/,/,\t/gr, $clean, 'a tab after each comma');
reads_as($clean =~ s/\n\n/\n/gr, $clean, 'no empty rows between the tables');
reads_as($clean =~ s/\n/\n\n/gr, $clean, 'an empty row after every row');
reads_as($clean =~ s/\n\z/\x1A/r, $clean, 'no last line end, and an end-of-file mark');
reads_as("Stability; rev. 2\n\n" . $clean =~ s/^heel/Righting levers\n# checked\nheel/mr . "\nPage 1 of 1\n", $clean, 'titles, notes and a footer');
reads_as($clean =~ s/^(?=.)/| /mgr =~ s/,/ | /gr =~ s/(Ballast\n)/$1|---|---|--:|\n/r, $clean, 'Markdown tables');
reads_as(join('', map { sprintf("%-14s" x @$_ . "\n", @$_) } @rows), $clean, 'columns padded to the left');
reads_as(join('', map { sprintf("%14s" x @$_ . "\n", map { tr/./,/r } @$_) } @rows), $clean, 'columns padded to the right, with decimal commas');
reads_as(qq(name;т/х "Заря"\nlength;18\n), qq(name,"т/х ""Заря"""\nlength,18\n), 'a quote inside a cell is a character');

my $curve = "condition,role\nAs submitted,\n\nheel,As submitted\n0,0\n10,0.1\n20,0.25\n";
reads_as("heel gz\n0 0\n10 0.1\n20 0.25\n", $curve, 'single spaces');
reads_as("Heel (deg) GZ (cm)\n0 0\n10 10\n20 25\n", $curve, 'single spaces, with units');
reads_as("Heel\tGZ\rdeg\tcm\r\n0\t0\r\n10\t10\r\n20\t25\r\n", $curve, 'a bare CR before a row of units');
reads_as("Heel\rdeg\tGZ\rcm\r\n0\t0\r\n10\t10\r\n20\t25\r\n", $curve, 'a bare CR inside each heading');
reads_as("Heel\rdeg\t0\t10\t20\r\nGZ\rcm\t0\t10\t25\r\n", $curve, 'the same, with heel across the top');
reads_as(qq("Heel\ndeg","GZ\ncm"\n0,0\n10,10\n20,25\n), $curve, 'a line break inside a quoted heading');
reads_as(<<'END', "condition,role\nA,\n'B,\n\nheel,A\n0,0\n10,0.1\n\nheel,'B\n0,0\n10,0.2\n20,0.3\n", 'an empty place in padded columns');
heel      A      B
----  -----  -----
   0  0.000  0.000
  10  0.100  0.200
  20         0.300
END
refused("heel      A      B\n   0  0.000  0.000\n  10  0.100  0.200\n20 0.3\n", qr/in.csv:4: the row is short/, 'one that cannot be placed');

refused(qq(name,"Example\nlength,18\n), qr/in.csv:1: a quote is opened/, 'a quote that is never closed');
refused(qq(name,"Example\nlength,18\nnumber,"7"\n), qr/in.csv:1: a quote is out of place/, 'one that a later quote would close');
refused(\"PK\3\4\24\0", qr/workbook.*Save As/s, 'a workbook is told how to be saved');
refused(\"\xD0\xCF\x11\xE0\xA1\xB1", qr/workbook.*CSV/s, 'an old workbook too');
refused("%PDF-1.4\n", qr/a PDF.*CSV/s, 'and a PDF');
refused('', qr/no table/, 'an empty file');
refused("Dear Sirs\nplease find attached\n", qr/no table of a known kind/, 'prose');

done_testing;
