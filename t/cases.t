#!/usr/bin/perl
# The reference cases, where they are at hand.
use v5.36;
use lib 't/lib';
use Keelmark;
use Test::More;

plan skip_all => 'the reference cases are not beside the source tree' unless $SHARED;

my @sets = qw(
  small-fishing
  history
  sea-going
  input
);

for my $set (@sets) {
    my $result = run('python3', "$SHARED/cases/run", $PROGRAM, "$SHARED/cases/$set.cases");
    ok(!$1, "$set: $2") or diag($3) while $result->{out} =~ /^(not )?ok \d+ - (.*)\n((?:# .*\n)*)/mg;
    is($result->{exit}, 0, "every case of $set holds") or diag($result->{err});
}

done_testing;
