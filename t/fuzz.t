#!/usr/bin/perl
# Runs each fuzz target on its seeds, and on every input that once made it fail.
use v5.36;
use lib 't/lib';
use File::Basename qw(dirname);
use Keelmark;
use Test::More;

for my $input (glob 't/fuzz/seeds/* t/fuzz/findings/*') {
    my ($target) = $input =~ m{([a-z]+)-[^/]*$};
    my $program = dirname($PROGRAM) . "/t/fuzz/$target.replay";
    plan skip_all => "'make check' builds $program" unless -x $program || Test::More->builder->current_test;
    my $result = run($program, $input);
    is($result->{exit}, 0, $input) or diag($result->{err});
}

done_testing;
