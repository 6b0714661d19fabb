#!/usr/bin/perl
# The shipped facts against the Register's own documents, where those are at hand.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use Test::More;

plan skip_all => 'the publications are not beside the source tree' unless $SHARED;

# A transfer is printed as two replacements.
sub facts($amendments) { return [sort map { join ' ', $_->{action} =~ s/transferred/replaced/r, $_->{paragraph}, $_->{to} // (), $_->{part} ? 'in part' : () } @$amendments] }

sub verdicts() {
    return [map { my $result = check_json(@$_); [@$result{qw(verdict provisional findings basis)}] }
          (map { ['fixtures/seiner.csv', contract_date => $_] } qw(2022-05-14 2022-05-15 2023-06-01)),
        (map { ["$SHARED/cases/dock.csv", contract_date => $_] } qw(2020-03-25 2021-09-01 2024-06-01)), ["$SHARED/cases/rescue.csv"]];
}

my %shipped  = map { my $rules = $_->{rules}; $rules => $_->{documents} } map { @{ keelmark_json('history', $_->{rules})->{publications} } } @{ keelmark_json('history')->{publications} };
my $verdicts = verdicts();
my $imported = keelmark_json('import', "$SHARED/publications");
is(scalar @{ $imported->{documents} }, 7, 'all seven documents are read');

# The slips that each is known to have.
my %slips = ('314-26-1733c' => [qr/“\.2\.1”/, qr/numbered 4/, qr/2-020101-152-E/, qr/amend 1.2.1, which the cover/],
    '314-26-1611c' => [qr/3.7.2.1.2, which the cover/, qr/3.7.2.1.2, which the table/, qr/name 3.7.2.1.1/]);

for my $read (@{ $imported->{documents} }) {
    my ($name, $all) = ("$read->{name} ($read->{language})", $shipped{ $read->{rules} });
    my ($facts) = grep { $_->{kind} eq $read->{kind} && $_->{ $read->{kind} eq 'edition' ? 'edition' : 'number' } eq $read->{name} } @$all;
    my @said = map { $_->{message} } @{ $read->{discrepancies} };
    my @known = @{ $slips{ $read->{name} } // [] };
    ok(@said == @known && !grep({ $said[$_] !~ $known[$_] } keys @known), "$name has its known slips and no others") or diag explain \@said;
    if ($read->{kind} eq 'letter') {
        is_deeply($read->{$_}, $facts->{$_}, "$name: $_") for qw(date in_force valid_till edition cancels clause);
        # The importer also marks 3.7.2.1.1, which the cover names in error.
        is_deeply(facts([grep { $_->{paragraph} ne '3.7.2.1.1' } @{ $read->{amendments} }]), facts($facts->{amendments}), "$name: amendments");
        next;
    }
    is($read->{in_force}, $facts->{in_force}, "$name: in force");
    is($read->{number} =~ s/-E$//r, $facts->{number} =~ s/-E$//r, "$name: number");
    my @editorial = grep { $_->{kind} eq 'editorial' && $_->{edition} eq $read->{name} } @$all;
    is_deeply([sort map { "$_->{date} @{ $_->{paragraphs} }" } @{ $read->{history} }],
        [sort map { "$_->{in_force} $_->{paragraph}" } map { @{ $_->{amendments} } } @editorial], "$name: revision history");
}

is_deeply(verdicts(), $verdicts, 'importing them changes no finding');
is_deeply([map { $_->{status} } @{ keelmark_json('import', "$SHARED/publications")->{documents} }], [('unchanged') x 7], 'importing them again changes nothing');

sub text(@arguments) { return keelmark_json('show', 'rs-sea-going', @arguments)->{text} }
like(text('4.3.3.5', '--date', '2020-06-01'), qr/\b1100\b/, 'a dock of 2020 has the letter’s table');
like(text('4.3.3.5', '--date', '2024-06-01'), qr/\b1110\b/, 'and one of 2024 the edition’s');
is(text('4.3.3.5', '--date', '2020-03-25'), undef, 'the wording before the letter is not made up');
like(text('A1.1.8', '--date', '2024-06-01'), qr/working language/, 'an appendix has its own numbers');
like(text('3.11.8', '--date', '2024-06-01', '--lang', 'ru'), qr/буксировочных/, 'the Russian PDF gives the Russian wording');

my %numbers = map { $_ => run('sqlite3', $ENV{KEELMARK_STORE}, "SELECT paragraph FROM passage JOIN import USING (parent) WHERE document = '2024' AND language = '$_' AND NOT item")->{out} } qw(en ru);
is($numbers{ru}, $numbers{en}, 'the two languages have the same paragraphs');

done_testing;
