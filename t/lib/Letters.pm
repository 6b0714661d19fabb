# Invented circular letters and editions, in the form that the Register prints them.
package Letters;

use v5.36;
use utf8;
use Exporter qw(import);

our @EXPORT = qw(letter_text edition_text $SMALL_FISHING $SEA_GOING);

our $SMALL_FISHING = 'Rules for the Classification and Construction of Small Sea Fishing Vessels';
our $SEA_GOING     = 'Rules for the Classification and Construction of Sea-Going Ships';

sub printed($iso) { return join '.', reverse split /-/, $iso }

# Each of `items` is [the paragraphs for the cover and the table, the instruction, any wording].
# Dates are ISO. `clause` follows "on ships"; `cancels` is the whole of that line of the cover.
# `text` is the Text of CL, and `notes` follow the clause.
sub letter_text(%given) {
    my %letter = (number => '000-00-9001c', rules => $SMALL_FISHING, edition => 2023, part => 'IV',
        in_force => '2024-03-01', cancels => '', text => '', notes => '', items => [], %given);
    my ($issued, $in_force) = map { printed($_) } $letter{date} // $letter{in_force}, $letter{in_force};
    my $clause = $letter{clause} // "contracted for construction or conversion on or after $in_force";
    my $valid  = $letter{valid_till} ? printed($letter{valid_till}) : '-';
    my @items  = @{ $letter{items} };
    my $list   = $letter{list} // join ', ', grep { length } map { $_->[0] } @items;
    my ($rows, $body, $count) = ('', '', 0);
    for my $item (@items) {
        my ($subject, $order, $wording) = @$item;
        $count++;
        $rows .= "$count\t\u$subject\tAn invented change\t$letter{number} of $issued\t$in_force\n" if length $subject;
        $body .= "$count $order\n\n" . (defined $wording ? "\"$wording\".\n\n" : '');
    }
    return <<~"END";
        AN INVENTED EXAMPLE

        CIRCULAR LETTER No. $letter{number} dated $issued

        Re: amendments to the $letter{rules}, $letter{edition}

        Entry-into-force date: $in_force
        Valid till: $valid

        $letter{cancels}

        Number of pages: 1+2

        Appendices:
        Appendix 2: text of amendments to Part $letter{part}

        Text of CL:
        $letter{text}

        It is necessary to do the following:
        1. Apply the provisions of the Circular Letter on ships $clause.
        $letter{notes}

        List of the amended and/or introduced paras/chapters/sections:
        Part $letter{part}: $list

        Information on amendments introduced by the Circular Letter

        Nos.\tAmended paras\tInformation\tLetter\tEntry-into-force date
        $rows
        \U$letter{rules}\E, $letter{edition}

        PART $letter{part}. STABILITY

        $body
        END
}

# `paragraphs` are lines of text with their numbers, and `history` the rows of the revision history.
sub edition_text(%given) {
    my %edition = (rules => $SMALL_FISHING, number => '0-000000-001-E', history => [], %given);
    my $rows    = join "\n", map { join "\t", @$_ } @{ $edition{history} };
    my $text    = join "\n\n", @{ $edition{paragraphs} };
    return <<~"END";
        AN INVENTED EXAMPLE

        \U$edition{rules}\E

        PART IV

        ND No. $edition{number}

        This invented text comes into force on $edition{in_force}.

        REVISION HISTORY

        Amended paras\tInformation\tLetter\tEntry-into-force date
        $rows

        $text
        END
}

1;
