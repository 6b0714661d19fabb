# What the tests of documents share: reading and altering a PDF's attachments, and its layout.
package Documents;

use v5.36;
use utf8;
use Exporter qw(import);
use Keelmark;

our @EXPORT = qw(page_count attachments attachment with_attachments ship_with layout_faults);

sub page_count($pdf) { return run('pdfinfo', $pdf)->{out} =~ /^Pages:\s+(\d+)/m ? $1 : 0 }

sub attachments($pdf) { return run(qw(pdfdetach -list -enc UTF-8), $pdf)->{out} =~ /^\d+: (.*)$/mg }

sub attachment($pdf, $name) { return run('qpdf', "--show-attachment=$name", $pdf)->{out} }

# A copy of the PDF with these attachments replaced, or removed where the text is undefined.
sub with_attachments($pdf, %texts) {
    my @changes = map {
        defined $texts{$_}
          ? ('--add-attachment', spew("attached/$_", $texts{$_}), '--replace', '--')
          : "--remove-attachment=$_"
    } sort keys %texts;
    my $copy = scratch('altered.pdf');
    my $done = run('qpdf', $pdf, @changes, $copy);
    die "qpdf: $done->{err}" if $done->{exit};
    return $copy;
}

# A small fishing vessel with a condition for each name and GM. Her levers are GM · sin 2θ / 2.
sub ship_with($file, @conditions) {
    my ($rows, $levers) = ('', '');
    while (my ($name, $gm) = splice @conditions, 0, 2) {
        $name = '"' . $name =~ s/"/""/gr . '"';
        $rows .= "$name,100,2,$gm,70\n";
        $levers .= sprintf "%s,%d,%.4f\n", $name, $_ * 5, $gm * sin($_ * 10 * atan2(1, 1) / 45) / 2 for 0 .. 16;
    }
    return spew($file, "name,Example\ntype,fishing\nfishing_group,I\ncontract_date,2023-04-17\nlength,18\nbreadth,6\ndepth,3\n\n"
          . "condition,displacement,kg,gm,flooding_angle\n$rows\ncondition,heel,gz\n$levers");
}

# Words that leave the type area, words that print over one another, and pages with nothing on them.
sub layout_faults($pdf) {
    my ($number, @faults) = (0);
    my (undef, @pages) = split /<page /, run(qw(pdftotext -bbox), $pdf, '-')->{out};
    for my $page (@pages) {
        $number++;
        my @words;
        push @words, [$1, $2, $3, $4, $5]
          while $page =~ /xMin="([-\d.]+)" yMin="([-\d.]+)" xMax="([-\d.]+)" yMax="([-\d.]+)">([^<]*)/g;
        @words = sort { $a->[1] <=> $b->[1] } @words;
        push @faults, "page $number is empty" if !grep { $_->[1] > 50 && $_->[3] < 795 } @words;
        for my $i (0 .. $#words) {
            my ($left, $top, $right, $bottom, $text) = @{ $words[$i] };
            push @faults, "page $number: '$text' is outside" if $left < 50 || $right > 553 || $top < 25 || $bottom > 820;
            for (my $k = $i + 1; $k < @words && $words[$k][1] < $bottom - 2; $k++) {
                push @faults, "page $number: '$text' overlaps '$words[$k][4]'"
                  if $words[$k][0] < $right - 0.5 && $words[$k][2] > $left + 0.5;
            }
        }
    }
    return \@faults;
}

1;
